import Flatbush from 'flatbush';
import { flatDistance, nearestOnSegment, type Flat } from '../../../geo/plane';
import { triangulate } from './triangulate';

/** The basin of a triangle that is not free. */
export const BLOCKED = -1;

/** A point in grid units, with the triangle that holds it. */
export interface Located extends Flat {
  triangle: number;
}

/** Vertices are integers. Moved off the grid by this, a point lies on no edge and in line with no two vertices. */
const OFF_GRID = { x: 0.003141592653, y: 0.002718281828 };

export const nextEdge = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);
export const previousEdge = (edge: number): number => (edge % 3 === 0 ? edge + 2 : edge - 1);
export const triangleOf = (edge: number): number => (edge / 3) | 0;

/** Free space as triangles. A basin is a part of it that a ferry cannot leave, such as one lake. */
export class Mesh {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly vertexOf: Uint32Array;
  readonly twinOf: Int32Array;
  readonly isWall: Uint8Array;
  /** By triangle. */
  readonly basinOf: Int32Array;
  /** The half-edges that have free space on their left and none on their right. */
  readonly walls: number[] = [];
  private readonly wallIndex: Flatbush | undefined;

  constructor(freeSpace: Flat[][]) {
    const { vertices, vertexOf, twinOf, isWall } = triangulate(freeSpace);
    this.x = Float64Array.from(vertices, ({ x }) => x);
    this.y = Float64Array.from(vertices, ({ y }) => y);
    this.vertexOf = vertexOf;
    this.twinOf = twinOf;
    this.isWall = isWall;
    this.basinOf = this.findBasins();
    for (let edge = 0; edge < isWall.length; edge++) {
      if (isWall[edge] && this.basinOf[triangleOf(edge)] !== BLOCKED) this.walls.push(edge);
    }
    this.wallIndex = this.walls.length > 0 ? this.indexWalls() : undefined;
  }

  startOf(edge: number): Flat {
    return { x: this.x[this.vertexOf[edge]], y: this.y[this.vertexOf[edge]] };
  }

  endOf(edge: number): Flat {
    return this.startOf(nextEdge(edge));
  }

  /** Positive if a vertex is on the left of the line from a point through another. */
  sideOf(vertex: number, from: Flat, to: Flat): number {
    return (to.x - from.x) * (this.y[vertex] - from.y) - (to.y - from.y) * (this.x[vertex] - from.x);
  }

  locate(point: Flat): Located {
    const target = { x: point.x + OFF_GRID.x, y: point.y + OFF_GRID.y };
    const [nearest] = this.wallIndex?.neighbors(target.x, target.y, 1) ?? [];
    const start = nearest === undefined ? 0 : triangleOf(this.walls[nearest]);
    return { ...target, triangle: this.walk(this.middleOf(start), target, false) };
  }

  isClear(from: Located, to: Located): boolean {
    return from.triangle === to.triangle || this.walk(from, to, true) >= 0;
  }

  /** The walls whose boxes come within a distance of a point. */
  wallsNear({ x, y }: Flat, distance: number): number[] {
    const found = this.wallIndex?.search(x - distance, y - distance, x + distance, y + distance) ?? [];
    return found.map((wall) => this.walls[wall]);
  }

  /** The nearest point that is just inside a basin, or inside any. */
  nearestShore(point: Flat, basin?: number): Located | undefined {
    const counts = (edge: number): boolean => basin === undefined || this.basinOf[triangleOf(edge)] === basin;
    const [nearBox] =
      this.wallIndex?.neighbors(point.x, point.y, 1, Infinity, (wall) => counts(this.walls[wall])) ?? [];
    if (nearBox === undefined) return undefined;
    const footOn = (edge: number): Flat => nearestOnSegment(point, this.startOf(edge), this.endOf(edge));
    let nearest = this.walls[nearBox];
    let least = flatDistance(point, footOn(nearest));
    for (const edge of this.wallsNear(point, least).filter(counts)) {
      const distance = flatDistance(point, footOn(edge));
      if (distance < least) [nearest, least] = [edge, distance];
    }
    return this.justInside(footOn(nearest), triangleOf(nearest));
  }

  /** A point on a triangle's side, moved a little way in: enough to stay there when it is rounded or moved off the grid. */
  private justInside(point: Flat, triangle: number): Located {
    const corners = [0, 1, 2].map((side) => this.startOf(3 * triangle + side));
    // The centre of the inscribed circle is the point farthest from every side.
    const weights = corners.map((_, side) => flatDistance(corners[(side + 1) % 3], corners[(side + 2) % 3]));
    const perimeter = weights[0] + weights[1] + weights[2];
    const mean = (axis: 'x' | 'y'): number =>
      corners.reduce((sum, corner, side) => sum + corner[axis] * weights[side], 0) / perimeter;
    const centre = { x: mean('x'), y: mean('y') };
    const fraction = Math.min(1, 2 / flatDistance(point, centre));
    return { x: point.x + (centre.x - point.x) * fraction, y: point.y + (centre.y - point.y) * fraction, triangle };
  }

  private middleOf(triangle: number): Located {
    const [a, b, c] = [0, 1, 2].map((side) => this.startOf(3 * triangle + side));
    return { x: (a.x + b.x + c.x) / 3, y: (a.y + b.y + c.y) / 3, triangle };
  }

  /** Follows a straight line from triangle to triangle. Returns the one that holds its end, or −1 if a wall stops it. */
  private walk(from: Located, to: Flat, stopsAtWalls: boolean): number {
    const { x, y, vertexOf, twinOf, isWall } = this;
    // The line leaves a triangle by the side that begins on its right and ends on its left.
    let exit = 3 * from.triangle;
    const leavesBy = (edge: number): boolean =>
      this.sideOf(vertexOf[edge], from, to) < 0 && this.sideOf(vertexOf[nextEdge(edge)], from, to) >= 0;
    if (!leavesBy(exit)) exit += leavesBy(exit + 1) ? 1 : 2;
    for (;;) {
      const start = vertexOf[exit];
      const end = vertexOf[nextEdge(exit)];
      if ((x[end] - x[start]) * (to.y - y[start]) >= (y[end] - y[start]) * (to.x - x[start])) return triangleOf(exit);
      if (stopsAtWalls && isWall[exit]) return -1;
      const entry = twinOf[exit];
      if (entry < 0) return triangleOf(exit);
      exit = this.sideOf(vertexOf[previousEdge(entry)], from, to) < 0 ? previousEdge(entry) : nextEdge(entry);
    }
  }

  /** The outermost triangles are not free, and each wall has free space on just one side. */
  private findBasins(): Int32Array {
    const { twinOf, isWall } = this;
    const UNSEEN = -2;
    const basinOf = new Int32Array(twinOf.length / 3).fill(UNSEEN);
    const seeds = [{ triangle: triangleOf(twinOf.indexOf(-1)), isFree: false }];
    let basins = 0;
    for (let seed = seeds.pop(); seed; seed = seeds.pop()) {
      if (basinOf[seed.triangle] !== UNSEEN) continue;
      const basin = seed.isFree ? basins++ : BLOCKED;
      basinOf[seed.triangle] = basin;
      const pending = [seed.triangle];
      for (let triangle = pending.pop(); triangle !== undefined; triangle = pending.pop()) {
        for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
          const beyond = triangleOf(twinOf[edge]);
          if (twinOf[edge] < 0 || basinOf[beyond] !== UNSEEN) continue;
          if (isWall[edge]) seeds.push({ triangle: beyond, isFree: !seed.isFree });
          else {
            basinOf[beyond] = basin;
            pending.push(beyond);
          }
        }
      }
    }
    return basinOf;
  }

  private indexWalls(): Flatbush {
    const index = new Flatbush(this.walls.length);
    for (const edge of this.walls) {
      const [from, to] = [this.startOf(edge), this.endOf(edge)];
      index.add(Math.min(from.x, to.x), Math.min(from.y, to.y), Math.max(from.x, to.x), Math.max(from.y, to.y));
    }
    index.finish();
    return index;
  }
}
