import type { NearestSearch, TravelTimes } from './model';

/** Finds the nearest by looking at each of a place's candidates. */
export function nearestByTime(
  times: Pick<TravelTimes, 'seconds'>,
  candidatesFor: (place: number, count: number) => readonly number[],
): NearestSearch {
  return (place, count) => {
    const list = candidatesFor(place, count);
    const nearest: number[] = [];
    // Starting from a different member for each place spreads ties, of which a matrix can have many.
    for (let step = 0; step < list.length && count > 0; step++) {
      const other = list[(place + step) % list.length];
      const seconds = times.seconds(place, other);
      let slot = nearest.length;
      while (slot > 0 && times.seconds(place, nearest[slot - 1]) > seconds) slot--;
      if (other === place || slot === count) continue;
      nearest.splice(slot, 0, other);
      if (nearest.length > count) nearest.pop();
    }
    return nearest;
  };
}
