import { geodesicMetres } from '../geo/distance';
import type { Mission, Place } from './schema';

/** The sites and then the base: the order of a distance matrix. */
export function placesOf(mission: Mission): Place[] {
  return mission.base ? [...mission.sites, mission.base] : mission.sites;
}

/** Metres between two places given by id: from the mission's matrix, or else along the geodesic. */
export function metresBetween(mission: Mission): (from: string, to: string) => number {
  const places = placesOf(mission);
  const indexes = new Map(places.map((place, index) => [place.id, index]));
  return (from, to) => {
    const [i, j] = [indexes.get(from), indexes.get(to)];
    if (i === undefined || j === undefined) throw new Error(`No place is called ${i === undefined ? from : to}`);
    return mission.distances ? mission.distances[i][j] : geodesicMetres(places[i], places[j]);
  };
}
