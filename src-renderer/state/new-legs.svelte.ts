import { hasZones } from '@shared/mission/zones';
import type { Leg } from '@shared/travel/leg';
import { travelOf } from '@shared/travel/travel';
import { movedLegs } from './analysis/moved-legs';
import { Calculation } from './background/calculation.svelte';
import { openMission } from './mission.svelte';
import { plans } from './plans.svelte';

/** Past this many, the plan says little about the mission any more, and the ways would take seconds to find. */
const MOST_LEGS = 2000;

/** The ways round the zones to and from places that have moved since the plan on show was made. */
class NewLegs {
  readonly #search = new Calculation('findWays', () => {
    const [{ shown, outOfDate }, { mission }] = [plans, openMission];
    if (!shown || !outOfDate || !hasZones(mission)) return undefined;
    const legs = movedLegs(shown.mission, shown.plan.routes, mission);
    return legs.length > 0 && legs.length <= MOST_LEGS ? [mission, legs, plans.chosen?.id] : undefined;
  });

  /** For each of the plan's routes, the new legs by the index of the stop that they leave. Undefined if there are none. */
  readonly byRoute: ReadonlyMap<number, Leg>[] | undefined = $derived.by(() => {
    const { latest } = this.#search;
    if (!latest || plans.live || latest.args[2] !== plans.chosen?.id) return undefined;
    const [mission, legs] = latest.args;
    const byRoute = plans.chosen?.plan.routes.map(() => new Map<number, Leg>());
    legs.forEach(({ routeIndex, stopIndex }, index) => {
      const path = latest.result[index];
      if (path) byRoute?.[routeIndex]?.set(stopIndex, travelOf(mission).along(path));
    });
    return byRoute;
  });

  /** To be run as an effect. */
  follow(): void {
    this.#search.follow({ atOnce: true });
  }
}

export const newLegs = new NewLegs();
