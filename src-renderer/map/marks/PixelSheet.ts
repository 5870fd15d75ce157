/** Pixels that small pictures are copied into by hand. For thousands of them, that is much quicker than a canvas. */
export class PixelSheet {
  readonly image: ImageData;
  private readonly words: Uint32Array;

  constructor(width: number, height: number) {
    this.image = new ImageData(width, height);
    this.words = new Uint32Array(this.image.data.buffer);
  }

  clear(): void {
    this.words.fill(0);
  }

  /** Lays a picture over what is there, with its top left corner at a pixel. */
  lay({ data: source, width: size }: ImageData, left: number, top: number): void {
    const { data, width, height } = this.image;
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
