import { abridge, escapeMarkup } from '../text';
import { MAP_WIDTH, type Pixel } from './view';

export interface Marker {
  name: string;
  at: Pixel;
  radius: number;
}

type Box = [left: number, top: number, right: number, bottom: number];

const FONT_SIZE = 14;
/** Past this many, a label would find no room anyway. */
const MOST_TRIED = 400;

function overlap(a: Box, b: Box): boolean {
  return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
}

/** A generous guess, since the reader's font is not known. */
function widthOf(text: string): number {
  const ems = [...text].map((character) => (character > '\u2E7F' ? 1.1 : /[\p{Lu}mw]/u.test(character) ? 0.74 : 0.56));
  return FONT_SIZE * ems.reduce((sum, em) => sum + em, 0);
}

/** Names beside their markers, the first ones first, where they cover no other name or marker. */
export function labelsSvg(markers: Marker[], mapHeight: number): string {
  const taken = markers.map(({ at: [x, y], radius }): Box => [x - radius, y - radius, x + radius, y + radius]);
  const labels = markers.slice(0, MOST_TRIED).flatMap(({ name, at: [x, y], radius }) => {
    const text = abridge(name, 28);
    const [width, gap] = [widthOf(text), radius + 3];
    const choices = [
      { anchor: 'start', x: x + gap, left: x + gap, top: y - FONT_SIZE / 2 },
      { anchor: 'end', x: x - gap, left: x - gap - width, top: y - FONT_SIZE / 2 },
      { anchor: 'middle', x, left: x - width / 2, top: y - gap - FONT_SIZE },
      { anchor: 'middle', x, left: x - width / 2, top: y + gap },
    ];
    for (const choice of choices) {
      const box: Box = [choice.left, choice.top, choice.left + width, choice.top + FONT_SIZE];
      if (box[0] < 0 || box[2] > MAP_WIDTH || box[3] > mapHeight || taken.some((other) => overlap(box, other)))
        continue;
      taken.push(box);
      const position = `x="${choice.x.toFixed(1)}" y="${(choice.top + FONT_SIZE - 2).toFixed(1)}"`;
      return `<text ${position} text-anchor="${choice.anchor}">${escapeMarkup(text)}</text>`;
    }
    return [];
  });
  const halo = 'stroke="#fff" stroke-opacity=".85" stroke-width="3" stroke-linejoin="round" paint-order="stroke"';
  return `<g font-size="${FONT_SIZE}" fill="#17212d" ${halo}>${labels.join('')}</g>`;
}
