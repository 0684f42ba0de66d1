"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Lazy = void 0;
class Lazy {
    constructor(make) {
        this.make = make;
        this.get = () => (this.made ??= this.make());
    }
}
exports.Lazy = Lazy;
