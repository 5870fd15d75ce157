import type { Problem } from '../problem';

const NEIGHBOURS = 6;

/** A first tour, as indexes into `places`: join the nearest ends of two paths until one path is left. */
export function greedyTour(problem: Problem, places: number[]): Int32Array {
  const indexOf = new Map(places.map((place, index) => [place, index]));
  const links: number[][] = places.map(() => []);
  const farEnd = Int32Array.from(places, (_, index) => index);
  for (let paths = places.length; paths > 1;) {
    const ends = places.filter((_, index) => links[index].length < 2);
    const nearest = problem.nearestAmong(ends);
    const edges = ends.flatMap((place) =>
      nearest(place, NEIGHBOURS).map((other) => ({
        a: indexOf.get(place) ?? 0,
        b: indexOf.get(other) ?? 0,
        seconds: problem.travel(place, other),
      })),
    );
    for (const { a, b } of edges.sort((one, other) => one.seconds - other.seconds)) {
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
