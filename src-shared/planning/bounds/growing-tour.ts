import type { LeastTimes } from '../../travel/model';

/** A tour that takes in one place at a time, each where it adds least. */
export class GrowingTour {
  private readonly places: number[];
  /** The leg from each place to the next. */
  private readonly lengths = [0];

  constructor(
    private readonly least: LeastTimes,
    first: number,
  ) {
    this.places = [first];
  }

  insert(place: number): void {
    const { places, least } = this;
    const { after } = this.cheapestInsertion(place);
    const next = places[(after + 1) % places.length];
    this.lengths.splice(after, 1, least.seconds(places[after], place), least.seconds(next, place));
    places.splice(after + 1, 0, place);
  }

  /** Which of `others` would add most to the tour. */
  dearest(others: Iterable<number>): { place?: number; added: number } {
    const members = new Set(this.places);
    let dearest: { place?: number; added: number } = { added: 0 };
    for (const place of others) {
      const added = members.has(place) ? 0 : this.cheapestInsertion(place).added;
      if (added > dearest.added) dearest = { place, added };
    }
    return dearest;
  }

  lengthWithout(longestLegs: number): number {
    const rising = Float64Array.from(this.lengths).sort();
    return rising.subarray(0, Math.max(0, rising.length - longestLegs)).reduce((sum, leg) => sum + leg, 0);
  }

  private cheapestInsertion(place: number): { after: number; added: number } {
    const { places, lengths, least } = this;
    let [after, added, toNext] = [0, Infinity, least.seconds(places[0], place)];
    for (let at = places.length - 1; at >= 0; at--) {
      const toHere = least.seconds(places[at], place);
      if (toHere + toNext - lengths[at] < added) [after, added] = [at, toHere + toNext - lengths[at]];
      toNext = toHere;
    }
    return { after, added };
  }
}
