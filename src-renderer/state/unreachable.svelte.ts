import type { LatLon } from '@shared/geo/distance';
import { placesOf } from '@shared/mission/places';
import { hasZones } from '@shared/mission/zones';
import type { Unreachable } from '@shared/travel/model';
import { Calculation } from './background/calculation.svelte';
import { openMission } from './mission.svelte';

/** The open mission's places that no ferry can get within reach of. A worker looks again after each edit. */
class UnreachablePlaces {
  readonly #hasZones = $derived(hasZones(openMission.mission));
  readonly #search = new Calculation('strandedPlaces', () =>
    this.#hasZones ? [openMission.mission, openMission.id] : undefined,
  );

  /** While the worker is busy this is its last answer, so that nothing flickers. */
  readonly places: readonly Unreachable[] = $derived.by(() => {
    const { latest } = this.#search;
    if (!latest || latest.args[1] !== openMission.id || latest.result.length === 0) return NONE;
    const ids = new Set(placesOf(openMission.mission).map(({ id }) => id));
    return latest.result.filter(({ id }) => ids.has(id));
  });
  readonly isPending: boolean = $derived(this.#hasZones && this.#search.result === undefined);
  readonly ids: ReadonlySet<string> = $derived(new Set(this.places.map(({ id }) => id)));
  /** The ids of the zones that shut them off. */
  readonly zones: ReadonlySet<string> = $derived(new Set(this.places.flatMap(({ zone }) => zone ?? [])));
  /** Each with the nearest point that ferries can get to. */
  readonly openings: { place: LatLon; point: LatLon }[] = $derived.by(() => {
    if (this.places.length === 0) return [];
    const nearest = new Map(this.places.map((place) => [place.id, place.nearest]));
    return placesOf(this.#search.latest?.args[0] ?? openMission.mission).flatMap((place) => {
      const point = nearest.get(place.id);
      return point ? { place, point } : [];
    });
  });

  readonly #lessClearance = new Calculation('sufficientClearance', () => {
    const { result } = this.#search;
    return result?.length && openMission.mission.fleet.clearance ? [openMission.mission, result] : undefined;
  });
  /** A smaller clearance at which all can be reached, if there is one. It comes later than the rest. */
  readonly clearance: number | undefined = $derived(this.#lessClearance.result);

  /** To be run as an effect. */
  follow(): void {
    this.#search.follow();
    this.#lessClearance.follow();
  }
}

const NONE: readonly Unreachable[] = [];

export const unreachable = new UnreachablePlaces();
