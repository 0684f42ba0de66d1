/** Makes its value on first use. With `require` in `make`, that keeps code out of the package's activation. */
export class Lazy<T> {
  made: T | undefined;

  constructor(private readonly make: () => T) {}

  readonly get = (): T => (this.made ??= this.make());
}
