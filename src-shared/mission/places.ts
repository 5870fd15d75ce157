import type { Mission, Place, Site } from './schema';

/** The sites and then the base: the order of a distance matrix. */
export function placesOf(mission: Mission): Place[] {
  return mission.base ? [...mission.sites, mission.base] : mission.sites;
}

/** Each place's index in `placesOf`, by id. */
export function placeIndexesOf(mission: Mission): Map<string, number> {
  return new Map(placesOf(mission).map(({ id }, index) => [id, index]));
}

/** Finds places by id, for a caller that has checked that they are the mission's. */
export function placeFinder(mission: Mission): (id: string) => Place {
  const places = new Map(placesOf(mission).map((place) => [place.id, place]));
  return (id) => {
    const place = places.get(id);
    if (!place) throw new Error(`No place is called ${id}`);
    return place;
  };
}

/** Metres from which a place can be served. The fleet's reach is for sites, not for the base. */
export function reachOf({ base, fleet }: Pick<Mission, 'base' | 'fleet'>, place: Place): number {
  return place.reach ?? (place.id === base?.id ? 0 : (fleet.reach ?? 0));
}

export function hasReach(mission: Mission): boolean {
  return placesOf(mission).some((place) => reachOf(mission, place) > 0);
}

/** Seconds that a call at each of some places takes apart from transfer. At the base this is the turnaround. */
export function overheadsOf({ base, fleet }: Mission, places: readonly (Place & Partial<Site>)[]): Float64Array {
  return new Float64Array(places.map((place) => (place === base ? fleet.turnaround : place.overhead) ?? 0));
}
