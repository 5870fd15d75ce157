import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import Flatbush from 'flatbush';
import { distanceToSegment, flatDistance, type Flat } from '../../../geo/plane';

/** Triangle t has the half-edges 3t to 3t + 2, anticlockwise. Each runs from its own vertex to that of the next. */
export interface Triangulation {
  vertices: Flat[];
  vertexOf: Uint32Array;
  /** The half-edge that runs the other way, or −1 on the outside. */
  twinOf: Int32Array;
  /** Whether a half-edge lies on one of the rings. */
  isWall: Uint8Array;
}

type Edge = [from: number, to: number];

/** Beyond every ring, so that none of them touches the outside of the triangulation. */
const FAR = 20_000_000;
const FAR_CORNERS = [-FAR, FAR].flatMap((x) => [-FAR, FAR].map((y) => ({ x, y })));
/** Rounding to the grid can leave a vertex on, or just across, another edge. These are tried in turn to mend that. */
const SNAPPING_DISTANCES = [0.75, 1.5, 1.5, 3];

/** Triangles that fill the plane, with every edge of some rings among their sides. The rings' vertices are integers. */
export function triangulate(rings: Flat[][]): Triangulation {
  const vertices = [...FAR_CORNERS];
  const indexes = new Map<number, number>();
  const indexOf = (vertex: Flat): number => {
    const key = (vertex.x + FAR) * 2 * FAR + vertex.y + FAR;
    if (!indexes.has(key)) indexes.set(key, vertices.push(vertex) - 1);
    return indexes.get(key) ?? 0;
  };
  let edges = rings.flatMap((ring) =>
    ring.map(indexOf).map((to, index, all): Edge => [all[(index + all.length - 1) % all.length], to]),
  );
  for (let attempt = 0; ; attempt++) {
    try {
      return withEdges(vertices, withoutPairs(edges, vertices.length));
    } catch (error) {
      if (attempt === SNAPPING_DISTANCES.length) throw error;
      edges = snapped(edges, vertices, SNAPPING_DISTANCES[attempt]);
    }
  }
}

function withEdges(vertices: Flat[], edges: Edge[]): Triangulation {
  // Delaunator's triangles run anticlockwise on a screen, where y points down.
  const mesh = new Delaunator(Float64Array.from(vertices.flatMap(({ x, y }) => [x, -y])));
  const constrained = new Constrainautor(mesh, edges);
  const isWall = Uint8Array.from(mesh.halfedges, (_, edge) => Number(constrained.isConstrained(edge)));
  const walls = isWall.reduce((count, wall) => count + wall, 0);
  if (walls !== 2 * edges.length) throw new Error('The triangulation has lost an edge of a zone');
  return { vertices, vertexOf: mesh.triangles, twinOf: mesh.halfedges, isWall };
}

/** An edge that comes twice has the same ground on both sides. */
function withoutPairs(edges: Edge[], vertexCount: number): Edge[] {
  const single = new Map<number, Edge>();
  for (const edge of edges) {
    const key = Math.min(...edge) * vertexCount + Math.max(...edge);
    if (edge[0] !== edge[1] && !single.delete(key)) single.set(key, edge);
  }
  return [...single.values()];
}

/** Bends each edge through the vertices that lie within a distance of it. */
function snapped(edges: Edge[], vertices: Flat[], distance: number): Edge[] {
  const index = new Flatbush(vertices.length);
  for (const { x, y } of vertices) index.add(x, y);
  index.finish();
  return edges.flatMap(([start, end]) => {
    const [from, to] = [vertices[start], vertices[end]];
    const length = flatDistance(from, to);
    const isOnTheWay = (vertex: number): boolean =>
      distanceToSegment(vertices[vertex], from, to) <= distance &&
      Math.max(flatDistance(vertices[vertex], from), flatDistance(vertices[vertex], to)) < length;
    const [left, right] = [Math.min(from.x, to.x) - distance, Math.max(from.x, to.x) + distance];
    const [bottom, top] = [Math.min(from.y, to.y) - distance, Math.max(from.y, to.y) + distance];
    const between = index
      .search(left, bottom, right, top, isOnTheWay)
      .sort((a, b) => flatDistance(from, vertices[a]) - flatDistance(from, vertices[b]));
    return [...between, end].map((vertex, step): Edge => [between[step - 1] ?? start, vertex]);
  });
}
