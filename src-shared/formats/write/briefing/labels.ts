import { sumOf } from '../../../common/lists';
import { abridge } from '../../../common/text';
import { escapeMarkup } from '../text';
import { MAP_WIDTH, type Pixel } from './view';

export interface Marker {
  name: string;
  at: Pixel;
  radius: number;
}

type Box = [left: number, top: number, right: number, bottom: number];

const FONT_SIZE = 14;
const CELL = 2;
const COLUMNS = MAP_WIDTH / CELL;

/** What it costs to cover each small cell of the map with a label. */
class Clutter {
  private readonly costs: Float32Array;

  constructor(private readonly height: number) {
    this.costs = new Float32Array(COLUMNS * Math.ceil(height / CELL));
  }

  addLine(pixels: Pixel[]): void {
    pixels.slice(1).forEach(([toX, toY], index) => {
      const [x, y] = pixels[index];
      const steps = Math.min(MAP_WIDTH, Math.ceil(Math.hypot(toX - x, toY - y) / CELL));
      for (let step = 0; step < steps; step++) {
        const [atX, atY] = [x + ((toX - x) * step) / steps, y + ((toY - y) * step) / steps];
        if (this.holds([atX, atY, atX, atY])) this.costs[Math.floor(atY / CELL) * COLUMNS + Math.floor(atX / CELL)] = 1;
      }
    });
  }

  forbid(box: Box): void {
    for (const row of this.rowsOf(box)) row.fill(Infinity);
  }

  costOf(box: Box): number {
    let cost = this.holds(box) ? 0 : Infinity;
    for (const row of this.rowsOf(box)) {
      if (cost === Infinity) break;
      for (const cell of row) cost += cell;
    }
    return cost;
  }

  private holds([left, top, right, bottom]: Box): boolean {
    return left >= 0 && top >= 0 && right < MAP_WIDTH && bottom < this.height;
  }

  private *rowsOf(box: Box): Generator<Float32Array> {
    const [left, top, right, bottom] = box.map((edge) => Math.floor(edge / CELL));
    for (let row = top; row <= bottom; row++)
      yield this.costs.subarray(row * COLUMNS + left, row * COLUMNS + right + 1);
  }
}

/** A generous guess, since the reader's font is not known. */
function widthOf(text: string): number {
  const ems = [...text].map((character) => (character > '\u2E7F' ? 1.1 : /[\p{Lu}mw]/u.test(character) ? 0.74 : 0.56));
  return FONT_SIZE * sumOf(ems, (em) => em);
}

function placeLabel({ name, at: [x, y], radius }: Marker, clutter: Clutter): string {
  const text = abridge(name, 28);
  const [width, gap] = [widthOf(text), radius + 2 * CELL];
  const [level, above, below] = [y - FONT_SIZE / 2, y - gap - FONT_SIZE, y + gap];
  const beside = [level, above + radius, below - radius].flatMap((top) => [
    { anchor: 'start', x: x + gap, left: x + gap, top },
    { anchor: 'end', x: x - gap, left: x - gap - width, top },
  ]);
  const choices = [...beside, ...[above, below].map((top) => ({ anchor: 'middle', x, left: x - width / 2, top }))];
  const boxes = choices.map(({ left, top }): Box => [left, top, left + width, top + FONT_SIZE]);
  const costs = boxes.map((box) => clutter.costOf(box));
  const best = costs.indexOf(Math.min(...costs));
  if (costs[best] === Infinity) return '';
  clutter.forbid(boxes[best]);
  const { anchor, x: anchorX, top } = choices[best];
  const position = `x="${anchorX.toFixed(1)}" y="${(top + FONT_SIZE - 2).toFixed(1)}"`;
  return `<text ${position} text-anchor="${anchor}">${escapeMarkup(text)}</text>`;
}

/** Names beside their markers, the first ones first. None covers another or a marker, and each avoids lines if it can. */
export function labelsSvg(markers: Marker[], lines: Pixel[][], mapHeight: number): string {
  const clutter = new Clutter(mapHeight);
  for (const line of lines) clutter.addLine(line);
  for (const { at, radius } of markers)
    clutter.forbid([at[0] - radius, at[1] - radius, at[0] + radius, at[1] + radius]);
  const labels = markers.map((marker) => placeLabel(marker, clutter));
  const halo = 'stroke="#fff" stroke-opacity=".85" stroke-width="3" stroke-linejoin="round" paint-order="stroke"';
  return `<g font-size="${FONT_SIZE}" fill="#17212d" ${halo}>${labels.join('')}</g>`;
}
