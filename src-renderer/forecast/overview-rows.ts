/** The least height at which a row's name can be read. */
const NAMED_PIXELS = 12;
const LEAST_REST_PIXELS = 2 * NAMED_PIXELS;
const MOST_REST_SHARE = 0.4;

/** How the overview's height is shared out. The fullest sites have a named row each, and the rest share a band. */
export class OverviewRows {
  readonly named: number;
  /** The height of the named rows together. */
  readonly namedPixels: number;

  constructor(
    readonly count: number,
    readonly pixels: number,
  ) {
    const room = Math.floor(pixels / NAMED_PIXELS);
    if (count <= room) {
      this.named = count;
      this.namedPixels = pixels;
      return;
    }
    const restPixels = Math.max(LEAST_REST_PIXELS, Math.min(count - room, MOST_REST_SHARE * pixels));
    this.named = Math.max(0, Math.floor((pixels - restPixels) / NAMED_PIXELS));
    this.namedPixels = this.named * NAMED_PIXELS;
  }

  /** Pixels from the top of the picture to the top of a row. */
  topOf(rank: number): number {
    if (rank <= this.named) return (rank * this.namedPixels) / Math.max(1, this.named);
    return this.namedPixels + ((rank - this.named) * (this.pixels - this.namedPixels)) / (this.count - this.named);
  }

  /** The row at a share of the picture's height. Outside the picture, it is no row's rank. */
  rankAt(down: number): number {
    const y = down * this.pixels;
    if (y < 0 || y >= this.pixels) return -1;
    if (y < this.namedPixels) return Math.floor((y * this.named) / this.namedPixels);
    return (
      this.named + Math.floor(((y - this.namedPixels) * (this.count - this.named)) / (this.pixels - this.namedPixels))
    );
  }
}
