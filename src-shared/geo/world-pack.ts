import Pbf from 'pbf';

/** Longitude and latitude pairs. */
export type Outline = number[][];

/** Land that the 180th meridian cuts in two is apart from the rest, since only some of its edge is coast. */
export const WORLD_PARTS = ['land', 'cutLand', 'cutCoast', 'lakes', 'borders'] as const;
export type WorldPart = (typeof WORLD_PARTS)[number];

export interface PackedOutline {
  west: number;
  south: number;
  east: number;
  north: number;
  /** Where its points start in the file. */
  offset: number;
}

const STEPS_PER_DEGREE = 10_000;

/** Each outline is its bounds, then the steps from point to point, so a reader can skip what is out of view. */
export function packWorld(world: Record<WorldPart, Outline[]>): Uint8Array {
  const pbf = new Pbf();
  for (const part of WORLD_PARTS) {
    pbf.writeVarint(world[part].length);
    for (const outline of world[part]) {
      const whole = outline.map((point) => point.map((degrees) => Math.round(degrees * STEPS_PER_DEGREE)));
      for (const pick of [Math.min, Math.max]) {
        for (const axis of [0, 1]) pbf.writeSVarint(whole.reduce((best, at) => pick(best, at[axis]), whole[0][axis]));
      }
      const writeSteps = (): void =>
        whole.forEach((point, index) => {
          for (const axis of [0, 1]) pbf.writeSVarint(point[axis] - (whole[index - 1]?.[axis] ?? 0));
        });
      pbf.writeRawMessage(writeSteps, undefined);
    }
  }
  return pbf.finish();
}

export class PackedWorld {
  readonly parts = new Map<WorldPart, PackedOutline[]>();
  private readonly pbf: Pbf;

  constructor(bytes: Uint8Array) {
    const pbf = new Pbf(bytes);
    this.pbf = pbf;
    const degrees = (): number => pbf.readSVarint() / STEPS_PER_DEGREE;
    for (const part of WORLD_PARTS) {
      const outlines = Array.from({ length: pbf.readVarint() }, () => {
        const outline = { west: degrees(), south: degrees(), east: degrees(), north: degrees(), offset: pbf.pos };
        const length = pbf.readVarint();
        pbf.pos += length;
        return outline;
      });
      this.parts.set(part, outlines);
    }
  }

  /** Longitude and latitude pairs. */
  pointsOf({ offset }: PackedOutline): Float64Array {
    const { pbf } = this;
    pbf.pos = offset;
    const end = pbf.readVarint() + pbf.pos;
    let count = 0;
    // Only the last byte of a number has its top bit clear.
    for (let at = pbf.pos; at < end; at++) if (pbf.buf[at] < 0x80) count++;
    const points = new Float64Array(count);
    for (let at = 0, lon = 0, lat = 0; at < count; at += 2) {
      lon += pbf.readSVarint();
      lat += pbf.readSVarint();
      points[at] = lon / STEPS_PER_DEGREE;
      points[at + 1] = lat / STEPS_PER_DEGREE;
    }
    return points;
  }
}
