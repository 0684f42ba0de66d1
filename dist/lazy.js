"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Lazy = void 0;
class Lazy {
    make;
    made;
    constructor(make) {
        this.make = make;
    }
    get = () => (this.made ??= this.make());
}
exports.Lazy = Lazy;
