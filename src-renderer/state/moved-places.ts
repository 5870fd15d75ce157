import { placesOf } from '@shared/mission/places';
import type { Mission } from '@shared/mission/schema';

/** The ids of the places that are new or elsewhere after a change. Undefined if the map's places are as they were. */
export function movedPlaces(before: Mission, after: Mission): string[] | undefined {
  const spotsOf = (mission: Mission): string[] => placesOf(mission).map(({ lat, lon }) => `${lat} ${lon}`);
  const [oldSpots, newSpots] = [new Set(spotsOf(before)), spotsOf(after)];
  const moved = placesOf(after).filter((_, index) => !oldSpots.has(newSpots[index]));
  return moved.length > 0 || new Set(newSpots).size < oldSpots.size ? moved.map(({ id }) => id) : undefined;
}
