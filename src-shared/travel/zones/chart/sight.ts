import type { Flat } from '../../../geo/plane';
import { nextEdge, previousEdge, type Mesh } from './mesh';

/** The directions from `right` anticlockwise to `left`, both included. They are less than half a turn apart. */
export interface Cone {
  right: Flat;
  left: Flat;
}

/** Five numbers for each cone that waits its turn. It is shared, since no look begins while another is under way. */
const waiting: number[] = [];

/**
 * Calls `see` with each vertex that a point can see through a half-edge, within a cone. The cone is split at each
 * vertex and followed from triangle to triangle, so the work is in proportion to what is in sight.
 */
export function lookThrough(mesh: Mesh, eye: Flat, firstEdge: number, cone: Cone, see: (vertex: number) => void): void {
  const { x, y, vertexOf, twinOf, isWall } = mesh;
  waiting[0] = firstEdge;
  waiting[1] = cone.right.x;
  waiting[2] = cone.right.y;
  waiting[3] = cone.left.x;
  waiting[4] = cone.left.y;
  for (let top = 5; top > 0;) {
    let leftY = waiting[--top];
    let leftX = waiting[--top];
    const rightY = waiting[--top];
    const rightX = waiting[--top];
    let edge = waiting[--top] | 0;
    while (isWall[edge] === 0) {
      const entry = twinOf[edge];
      const vertex = vertexOf[previousEdge(entry)];
      const towardsX = x[vertex] - eye.x;
      const towardsY = y[vertex] - eye.y;
      const pastRight = rightX * towardsY - rightY * towardsX;
      const shortOfLeft = towardsX * leftY - towardsY * leftX;
      if (pastRight >= 0 && shortOfLeft >= 0) see(vertex);
      if (pastRight > 0 && shortOfLeft > 0) {
        waiting[top++] = previousEdge(entry);
        waiting[top++] = towardsX;
        waiting[top++] = towardsY;
        waiting[top++] = leftX;
        waiting[top++] = leftY;
        leftX = towardsX;
        leftY = towardsY;
      }
      edge = pastRight > 0 ? nextEdge(entry) : previousEdge(entry);
    }
  }
}
