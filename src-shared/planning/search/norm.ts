/** Terms below e to the minus this are dropped, which saves time and avoids denormal numbers. */
const NEGLIGIBLE_EXPONENT = 18;

/** The terms of a p-norm. The bare maximum is too flat to search on, so the search lowers this and raises p. */
export class Norm {
  /** p, a power of two. */
  power = 1;
  /** One over a value near the largest, which keeps the terms near 1. */
  scale = 1;
  private squarings = 0;
  private floor = 0;

  set(squarings: number, typicalLargest: number): void {
    this.squarings = squarings;
    this.power = 2 ** squarings;
    this.scale = 1 / typicalLargest;
    this.floor = Math.exp(-NEGLIGIBLE_EXPONENT / this.power);
  }

  term(value: number): number {
    let term = value * this.scale;
    if (term < this.floor) return 0;
    for (let round = this.squarings; round > 0; round--) term *= term;
    return term;
  }
}
