import { arcBetween, arcMetres, earthCentredList, type LatLon, type Vector } from '../../../geo/distance';
import type { Flat } from '../../../geo/plane';
import { nextEdge, type Located, type Mesh } from './mesh';
import { lookThrough, type Cone } from './sight';

/**
 * A straight line that just touches a corner. A pass is a corner's number, doubled, plus 1 if the zone is on the
 * ferry's left as it goes by.
 */
export interface Tangents {
  passes: number[];
  metres: number[];
}

export const cornerOf = (pass: number): number => pass >> 1;

const cross = (a: Flat, b: Flat): number => a.x * b.y - a.y * b.x;
const holds = ({ right, left }: Cone, direction: Flat): boolean =>
  cross(right, direction) >= 0 && cross(direction, left) >= 0;

/** The vertices that point into free space. A shortest way bends nowhere else, and joins them only by tangents. */
export class Corners {
  readonly positions: LatLon[];
  readonly xyz: Float64Array;
  /** The wall that ends at each corner. */
  private readonly wallInto: number[] = [];
  /** Four numbers for each corner: the direction of the wall out of it, then of the wall into it. */
  private readonly directions: number[] = [];
  private readonly cornerAt: Int32Array;

  constructor(
    private readonly mesh: Mesh,
    positionOf: (point: Flat) => LatLon,
  ) {
    this.cornerAt = new Int32Array(mesh.x.length).fill(-1);
    for (const wall of mesh.walls) {
      const wallOut = this.fanAfter(wall).at(-1) ?? wall;
      const [into, out] = [this.directionOf(wall), this.directionOf(wallOut)];
      if (cross(into, out) > 0) continue;
      this.cornerAt[mesh.vertexOf[wallOut]] = this.wallInto.push(wall) - 1;
      this.directions.push(out.x, out.y, into.x, into.y);
    }
    this.positions = this.wallInto.map((wall) => positionOf(mesh.endOf(wall)));
    this.xyz = earthCentredList(this.positions);
  }

  get count(): number {
    return this.wallInto.length;
  }

  pointOf(corner: number): Flat {
    return this.mesh.endOf(this.wallInto[corner]);
  }

  metresTo(corner: number, point: Vector): number {
    const { xyz } = this;
    return arcMetres(xyz[3 * corner] - point[0], xyz[3 * corner + 1] - point[1], xyz[3 * corner + 2] - point[2]);
  }

  /** The corners that a ferry can pass first, when it sets out from a point. */
  tangentsFrom(eye: Located, xyz: Vector): Tangents {
    const { mesh } = this;
    const tangents: Tangents = { passes: [], metres: [] };
    const see = this.collector(eye, tangents, (corner) => this.metresTo(corner, xyz));
    const towards = ({ x, y }: Flat): Flat => ({ x: x - eye.x, y: y - eye.y });
    for (let edge = 3 * eye.triangle; edge < 3 * eye.triangle + 3; edge++) {
      see(mesh.vertexOf[edge]);
      lookThrough(mesh, eye, edge, { right: towards(mesh.startOf(edge)), left: towards(mesh.endOf(edge)) }, see);
    }
    return tangents;
  }

  /** Where a ferry can go next. */
  tangentsAfter(pass: number): Tangents {
    const { mesh } = this;
    const corner = cornerOf(pass);
    const eye = this.pointOf(corner);
    const sign = pass & 1 ? -1 : 1;
    const [outX, outY, intoX, intoY] = this.directions.slice(4 * corner, 4 * corner + 4);
    const cone = { right: { x: sign * outX, y: sign * outY }, left: { x: sign * intoX, y: sign * intoY } };
    const tangents: Tangents = { passes: [], metres: [] };
    const see = this.collector(eye, tangents, (other) => arcBetween(this.xyz, corner, other));
    const towards = ({ x, y }: Flat): Flat => ({ x: x - eye.x, y: y - eye.y });
    const fan = this.fanAfter(this.wallInto[corner]);
    const back = this.wallInto[corner];
    if (holds(cone, towards(mesh.startOf(back)))) see(mesh.vertexOf[back]);
    for (const spoke of fan) {
      const facing = nextEdge(spoke);
      const sector = { right: towards(mesh.startOf(facing)), left: towards(mesh.endOf(facing)) };
      const [hasRight, hasLeft] = [holds(cone, sector.right), holds(cone, sector.left)];
      if (hasRight) see(mesh.vertexOf[facing]);
      if (!hasRight && !holds(sector, cone.right)) continue;
      const shared = { right: hasRight ? sector.right : cone.right, left: hasLeft ? sector.left : cone.left };
      if (cross(shared.right, shared.left) > 0) lookThrough(mesh, eye, facing, shared, see);
    }
    return tangents;
  }

  /** Adds each vertex in sight to `tangents`, if it is a corner that the line of sight just touches. */
  private collector(eye: Flat, tangents: Tangents, metresTo: (corner: number) => number): (vertex: number) => void {
    const { cornerAt, directions, mesh } = this;
    return (vertex) => {
      const corner = cornerAt[vertex];
      if (corner < 0) return;
      const x = mesh.x[vertex] - eye.x;
      const y = mesh.y[vertex] - eye.y;
      const pastOut = directions[4 * corner] * y - directions[4 * corner + 1] * x;
      const shortOfInto = x * directions[4 * corner + 3] - y * directions[4 * corner + 2];
      if (pastOut * shortOfInto < 0) return;
      // Along a straight wall both are 0, and only the direction of travel tells the side.
      const side = pastOut + shortOfInto || directions[4 * corner] * x + directions[4 * corner + 1] * y;
      tangents.passes.push(2 * corner + (side > 0 ? 0 : 1));
      tangents.metres.push(metresTo(corner));
    };
  }

  /** The half-edges out of a wall's end, clockwise through free space. The last is the next wall. */
  private fanAfter(wall: number): number[] {
    const { isWall, twinOf } = this.mesh;
    const fan = [nextEdge(wall)];
    for (let spoke = fan[0]; !isWall[spoke]; fan.push(spoke)) spoke = nextEdge(twinOf[spoke]);
    return fan;
  }

  private directionOf(edge: number): Flat {
    const [from, to] = [this.mesh.startOf(edge), this.mesh.endOf(edge)];
    return { x: to.x - from.x, y: to.y - from.y };
  }
}
