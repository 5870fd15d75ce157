import type { Problem } from '../../problem/problem';

const NEIGHBOURS = 6;

interface Edge {
  from: number;
  to: number;
  seconds: number;
}

/** A first tour, as indexes into `places`: join the nearest ends of two paths until one path is left. */
export function greedyTour(problem: Problem, places: number[]): Int32Array {
  const indexOf = new Int32Array(problem.places.length);
  places.forEach((place, index) => (indexOf[place] = index));
  const links: number[][] = places.map(() => []);
  const farEnd = Int32Array.from(places.keys());
  for (let paths = places.length; paths > 1;) {
    const ends = places.filter((_, index) => links[index].length < 2);
    for (const { from, to } of shortEdges(problem, ends)) {
      const a = indexOf[from];
      const b = indexOf[to];
      if (links[a].length === 2 || links[b].length === 2 || farEnd[a] === b) continue;
      links[a].push(b);
      links[b].push(a);
      const [endA, endB] = [farEnd[a], farEnd[b]];
      [farEnd[endA], farEnd[endB]] = [endB, endA];
      paths--;
    }
  }
  const tour = new Int32Array(places.length);
  let [before, at] = [-1, links.findIndex((linked) => linked.length < 2)];
  for (let stop = 0; stop < tour.length; stop++) {
    tour[stop] = at;
    [before, at] = [at, links[at][0] === before ? links[at][1] : links[at][0]];
  }
  return tour;
}

/** The edges from each place to its nearest few, each once, shortest first. */
function shortEdges(problem: Problem, places: number[]): Edge[] {
  const nearest = problem.travel.nearestAmong(places);
  const listed = new Array<number[] | undefined>(problem.places.length);
  const edges: Edge[] = [];
  for (const from of places) {
    listed[from] = nearest(from, NEIGHBOURS);
    for (const to of listed[from]) {
      if (!listed[to]?.includes(from)) edges.push({ from, to, seconds: problem.travel.seconds(from, to) });
    }
  }
  return edges.sort((one, other) => one.seconds - other.seconds);
}
