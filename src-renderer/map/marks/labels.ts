import type { Box, Frame } from '../geometry/frame';
import type { Marker } from './layout';

export interface Label {
  text: string;
  box: Box;
}

export interface LabelRules {
  widthOf: (text: string) => number;
  /** These are labelled first, even over other markers. */
  important: (marker: Marker) => boolean;
  /** The directions, in radians, in which routes leave a marker. Its label keeps clear of them if it can. */
  legAngles: (marker: Marker) => number[];
  /** What is drawn over the names. A label goes there only if it would otherwise be left out. */
  covered?: Box[];
}

const HEIGHT = 14;
const GAP = 4;
const CELL = 4;
const MOST_LABELS = 160;
/** In a crowd, only the first few markers of each neighbourhood are tried, so that outlying ones get their turn. */
const TRIES = { cellPixels: 48, crowd: 300, inEachCell: 2 };
const MOST_CHARACTERS = 24;
/** A name this near to a ring, and level with it, reads as that ring's. */
const MISREAD_PIXELS = 28;
/** Markers smaller than this are dots in a crowd. The first few labels may cover them. */
const DOT_RADIUS = 4;
const LABELS_OVER_DOTS = 10;
/** Right, left, above, below and the corners, with the cost of each when nothing else decides. */
const SIDES = [
  { angle: 0, cost: 0 },
  { angle: Math.PI, cost: 0.1 },
  // A calling ferry's badge stands there.
  { angle: -Math.PI / 2, cost: 1.9 },
  { angle: Math.PI / 2, cost: 0.6 },
  ...[-1, 1, -3, 3].map((eighths) => ({ angle: (eighths * Math.PI) / 4, cost: 0.7 })),
];
const [DOT, RING, TEXT] = [1, 2, 3];
const graphemes = new Intl.Segmenter();

function shorten(name: string): string {
  if (name.length <= MOST_CHARACTERS) return name;
  const letters = Array.from(graphemes.segment(name.slice(0, 400)), ({ segment }) => segment);
  return letters.length <= MOST_CHARACTERS ? name : `${letters.slice(0, MOST_CHARACTERS - 1).join('')}…`;
}

/** The heaviest thing drawn in each small cell of a frame. */
class Occupancy {
  private readonly columns: number;
  private readonly cells: Uint8Array;

  constructor(private readonly frame: Frame) {
    this.columns = Math.ceil(frame.width / CELL) + 1;
    this.cells = new Uint8Array(this.columns * (Math.ceil(frame.height / CELL) + 1));
  }

  /** Raises the box's cells to `weight`, and returns the heaviest that was there. */
  cover([left, top, right, bottom]: Box, weight = 0): number {
    const { cells, columns, frame } = this;
    const [first, last] = [Math.floor(Math.max(0, left) / CELL), Math.floor(Math.min(frame.width, right) / CELL)];
    let heaviest = 0;
    for (let row = Math.floor(Math.max(0, top) / CELL); row * CELL <= Math.min(frame.height, bottom); row++) {
      for (let cell = row * columns + first; cell <= row * columns + last; cell++) {
        heaviest = Math.max(heaviest, cells[cell]);
        cells[cell] = Math.max(cells[cell], weight);
      }
    }
    return heaviest;
  }
}

/** Names as many markers as fit, in their order, with no label on another or across the edge of the view. */
export function placeLabels(frame: Frame, markers: readonly Marker[], rules: LabelRules): Label[] {
  const taken = new Occupancy(frame);
  for (const { x, y, radius } of markers) {
    taken.cover([x - radius, y - radius, x + radius, y + radius], radius < DOT_RADIUS ? DOT : RING);
  }
  for (const box of rules.covered ?? []) taken.cover(box, DOT);
  const { margin, width, height } = frame;
  const inView = (x: number, y: number): boolean =>
    x >= margin && x <= width - margin && y >= margin && y <= height - margin;
  const rank = (marker: Marker): number => (inView(marker.x, marker.y) ? (rules.important(marker) ? 0 : 1) : 2);
  const ranked: Marker[][] = [[], [], []];
  const tried = new Map<number, number>();
  for (const marker of markers) {
    const cell = Math.floor(marker.y / TRIES.cellPixels) * 1024 + Math.floor(marker.x / TRIES.cellPixels);
    const [order, before] = [rank(marker), tried.get(cell) ?? 0];
    if (order > 0 && markers.length > TRIES.crowd && before >= TRIES.inEachCell) continue;
    tried.set(cell, before + 1);
    ranked[order].push(marker);
  }

  const labels: Label[] = [];
  for (const marker of ranked.flat()) {
    if (labels.length === MOST_LABELS) break;
    const important = rules.important(marker);
    const early = labels.length < LABELS_OVER_DOTS;
    const text = shorten(marker.place.id);
    const boxes = boxesAround(marker, rules.widthOf(text), important ? 9 : GAP, rules.legAngles(marker)).filter(
      ([left, top, right, bottom]) =>
        inView(marker.x, marker.y)
          ? inView(left, top) && inView(right, bottom)
          : right < margin || bottom < margin || left > width - margin || top > height - margin,
    );
    const free = boxes.filter((option) => taken.cover(option) === 0);
    const isPlainlyItsOwn = ([left, top, right]: Box): boolean => {
      const middle = top + HEIGHT / 2;
      return middle === marker.y || taken.cover([left - MISREAD_PIXELS, middle, right + MISREAD_PIXELS, middle]) < RING;
    };
    const box =
      free.find(isPlainlyItsOwn) ??
      free.at(0) ??
      (early ? boxes.find((option) => taken.cover(option) <= (important ? RING : DOT)) : undefined);
    if (!box) continue;
    taken.cover([box[0] - 2, box[1], box[2] + 2, box[3]], TEXT);
    labels.push({ text, box });
  }
  return labels;
}

function boxesAround({ x, y, radius }: Marker, width: number, gap: number, legAngles: number[]): Box[] {
  const reach = radius + gap + 1;
  const crossings = (side: number): number =>
    legAngles.filter((leg) => Math.cos(leg - side) > (Math.abs(side) === Math.PI / 2 ? 0.3 : 0.85)).length;
  return SIDES.map(({ angle, cost }) => ({ angle, cost: cost + crossings(angle) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ angle }) => {
      const [across, down] = [Math.round(Math.cos(angle)), Math.round(Math.sin(angle))];
      const left = x + across * (reach + width / 2) - width / 2;
      const top = y + down * (across ? reach : reach + HEIGHT / 2 - 1) - HEIGHT / 2;
      return [left, top, left + width, top + HEIGHT];
    });
}
