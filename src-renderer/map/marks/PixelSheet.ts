import type { Box } from '../geometry/frame';

/** Pixels that small pictures are copied into by hand. For thousands of them, that is much quicker than a canvas. */
export class PixelSheet {
  private readonly image: ImageData;
  /** The part that has anything in it. */
  private used: Box = [Infinity, Infinity, 0, 0];

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.image = new ImageData(width, height);
  }

  /** Copies the sheet to a blank canvas, and wipes it. */
  transferTo(context: CanvasRenderingContext2D): void {
    const [left, top, right, bottom] = this.used;
    if (left >= right) return;
    context.putImageData(this.image, 0, 0, left, top, right - left, bottom - top);
    this.image.data.fill(0, 4 * this.width * Math.max(0, top), 4 * this.width * Math.max(0, bottom));
    this.used = [Infinity, Infinity, 0, 0];
  }

  /** Lays a picture over what is there, with its top left corner at a pixel. */
  lay({ data: source, width: size }: ImageData, left: number, top: number): void {
    const { width, height, used } = this;
    const { data } = this.image;
    used[0] = Math.min(used[0], left);
    used[1] = Math.min(used[1], top);
    used[2] = Math.max(used[2], left + size);
    used[3] = Math.max(used[3], top + size);
    const [firstColumn, endColumn] = [Math.max(0, -left), Math.min(size, width - left)];
    for (let row = Math.max(0, -top), endRow = Math.min(size, height - top); row < endRow; row++) {
      for (let column = firstColumn; column < endColumn; column++) {
        const from = 4 * (row * size + column);
        const over = source[from + 3];
        if (over === 0) continue;
        const to = 4 * ((top + row) * width + left + column);
        const alpha = over + (data[to + 3] * (255 - over)) / 255;
        const share = over / alpha;
        data[to] += (source[from] - data[to]) * share;
        data[to + 1] += (source[from + 1] - data[to + 1]) * share;
        data[to + 2] += (source[from + 2] - data[to + 2]) * share;
        data[to + 3] = alpha;
      }
    }
  }
}
