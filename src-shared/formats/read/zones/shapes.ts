import { InputError } from '../../../common/errors';
import { formatCount, formatNumber } from '../../../common/format';
import { append, sumOf } from '../../../common/lists';
import { listSome, quote } from '../../../common/text';
import type { Zone } from '../../../mission/schema';
import type { Findings } from '../findings';
import type { Position } from '../gis/layer';
import { MOST_ROWS } from '../limits';
import type { Floor } from './heights';

export interface Polygon {
  /** The outline and then its holes, closed or not. */
  rings: Position[][];
  /** As in a shapefile: there may be several outlines, in any order, and holes run the other way round. */
  isUnordered?: boolean;
  /** Without it, edges are straight in the file's own coordinates. */
  hasGeodesicEdges?: boolean;
}

export interface Circle {
  centre: Position;
  radius: number;
}

/** An area as a file gives it, before anything is known of the mission. */
export interface Shape {
  name: string;
  /** Such as "line 12", for a shape with no name. */
  where: string;
  area: Polygon | Circle;
  /** Only some formats say. */
  kind?: Zone['kind'];
  /** It is an autopilot's, which obeys all of its fences at once. */
  isFence?: boolean;
  floor?: Floor;
  /** It applies only at some times. */
  isTimed?: boolean;
  off?: boolean;
  land?: boolean;
}

const MOST_VERTICES = 3_000_000;

export function labelOf({ name, where }: Pick<Shape, 'name' | 'where'>): string {
  return name ? quote(name) : where;
}

/** Gathers a file's shapes, and keeps count of its bad records and of what else it holds. */
export class ShapeList {
  private readonly shapes: Shape[] = [];
  private readonly closedLines: Shape[] = [];
  private readonly others = new Map<string, string[]>();
  private readonly faults: string[] = [];
  private vertices = 0;

  /** Adds the shapes of one record. If it is at fault, it is left out whole and the rest of the file still counts. */
  record(about: Pick<Shape, 'name' | 'where'>, read: () => Omit<Shape, 'name' | 'where'>[]): void {
    let found: Omit<Shape, 'name' | 'where'>[] = [];
    try {
      found = read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const label = about.name ? `${quote(about.name)} at ${about.where}` : about.where;
      this.faults.push(`${label} (${error.message.replace(/\.$/, '')})`);
    }
    for (const shape of found) {
      this.shapes.push({ ...about, ...shape });
      this.vertices += 'rings' in shape.area ? sumOf(shape.area.rings, (ring) => ring.length) : 1;
    }
    if (this.shapes.length + this.faults.length > MOST_ROWS || this.vertices > MOST_VERTICES) {
      throw new InputError(
        `The file has more than ${formatNumber(MOST_ROWS)} shapes or ${formatNumber(MOST_VERTICES)} vertices, which is past the limit.`,
      );
    }
  }

  /** People draw an outline as a path that ends where it began. It counts if the file has no real shapes. */
  line(about: Pick<Shape, 'name' | 'where'>, points: Position[]): void {
    if (points.length > 3 && String(points[0]) === String(points.at(-1)))
      this.closedLines.push({ ...about, area: { rings: [points] } });
    else this.skip('line', about.name);
  }

  /** Notes something that is not an area: a "point", say. */
  skip(noun: string, name: string): void {
    append(this.others, noun, name);
  }

  finish(findings: Findings): Shape[] {
    const takesLines = this.shapes.length === 0;
    for (const { area, ...about } of this.closedLines) {
      if (takesLines) this.record(about, () => [{ area }]);
      else this.skip('line', about.name);
    }
    if (takesLines)
      findings.warnAbout(this.closedLines.map(labelOf), 'closed line', (count) => `Read the inside of ${count}`);
    const others = [...this.others].map(([noun, names]) => {
      const named = names.filter(Boolean).slice(0, 2).map(quote);
      const count = formatCount(names.length, noun, noun.replace(/(?= with)|$/, 's'));
      return named.length > 0 ? `${count} (${names.length > named.length ? 'such as ' : ''}${listSome(named)})` : count;
    });
    if (this.shapes.length === 0 && this.faults.length > 0)
      throw new InputError(`No shape in the file can be read: ${listSome(this.faults, 3)}.`);
    if (this.shapes.length === 0) {
      const held = others.length > 0 ? `only ${listSome(others, 9)}` : 'nothing';
      throw new InputError(`The file has no shapes to use as zones. It holds ${held}.`);
    }
    findings.warnAbout(this.faults, 'record', (count) => `Could not read ${count}, which ferries will not obey`);
    if (others.length > 0) findings.warn(`Only areas are zones. Skipped ${listSome(others, 9)}.`);
    return this.shapes;
  }
}
