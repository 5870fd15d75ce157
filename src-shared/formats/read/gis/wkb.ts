import { InputError } from '../../../common/errors';
import { damaged, viewOf, withinBounds } from '../bytes';
import { DEEPEST } from '../limits';
import { alongArcs } from './arcs';
import type { Geometry, Position } from './layer';

const SUBJECT = 'geometry';
const POINT = 1;
const POLYGON = 3;
const TRIANGLE = 17;
const LINE = 2;
const ARCS = 8;
const COMPOUND_CURVE = 9;
/** Each arc becomes up to 225 points. */
const MOST_ARC_POINTS = 20_000;
const CURVE_POLYGON = 10;
const LAST_TYPE = 17;
const FLAGS = { z: 0x80000000, m: 0x40000000, srid: 0x20000000 };

class WkbReader {
  private at = 0;
  private arcPoints = 0;
  private isLittleEndian = true;

  constructor(private readonly view: DataView) {}

  geometries(depth: number): Geometry[] {
    if (depth > DEEPEST) throw new InputError(`A geometry is nested more than ${DEEPEST} levels deep.`);
    this.isLittleEndian = this.view.getUint8(this.at++) === 1;
    const code = this.integer();
    // The ISO adds thousands for heights and measures, where PostGIS sets flags.
    const thousands = Math.floor((code & 0xffff) / 1000);
    const extras = [thousands & 1 || code & FLAGS.z, thousands & 2 || code & FLAGS.m].filter(Boolean).length;
    if (code & FLAGS.srid) this.integer();
    const type = (code & 0xffff) % 1000;
    if (type < POINT || type > LAST_TYPE) throw damaged(SUBJECT);
    const line = (): Position[] => this.list(() => this.position(extras));
    if (type === POINT) {
      // An empty point is written as NaN.
      return [{ kind: 'points', parts: [[this.position(extras)].filter((point) => !point.some(Number.isNaN))] }];
    }
    if (type === LINE) return [{ kind: 'lines', parts: [line()] }];
    if (type === ARCS) {
      const points = line();
      this.arcPoints += points.length;
      if (this.arcPoints > MOST_ARC_POINTS) throw new InputError('A geometry has too many arcs.');
      return [{ kind: 'lines', parts: [alongArcs(points)] }];
    }
    if (type === POLYGON || type === TRIANGLE) return [{ kind: 'polygons', parts: this.list(line) }];
    const members = this.list(() => this.geometries(depth + 1)).flat();
    if (type === COMPOUND_CURVE) return [{ kind: 'lines', parts: [members.flatMap(({ parts }) => parts.flat())] }];
    return type === CURVE_POLYGON ? [{ kind: 'polygons', parts: members.flatMap(({ parts }) => parts) }] : members;
  }

  private integer(): number {
    this.at += 4;
    return this.view.getUint32(this.at - 4, this.isLittleEndian);
  }

  private position(extras: number): Position {
    const start = this.at;
    this.at += 8 * (2 + extras);
    return [this.view.getFloat64(start, this.isLittleEndian), this.view.getFloat64(start + 8, this.isLittleEndian)];
  }

  private list<Item>(read: () => Item): Item[] {
    const length = this.integer();
    if (4 * length > this.view.byteLength - this.at) throw damaged(SUBJECT);
    return Array.from({ length }, read);
  }
}

/** Well-known binary, with collections flattened. */
export function readWkb(bytes: Uint8Array): Geometry[] {
  return withinBounds(SUBJECT, () => new WkbReader(viewOf(bytes)).geometries(1));
}
