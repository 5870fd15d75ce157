import type { BrokenLegs } from './analysis/broken-legs';
import { Calculation } from './background/calculation.svelte';
import { unitSystem } from './mission-units';
import { openMission } from './mission.svelte';
import { plans } from './plans.svelte';

const NONE: BrokenLegs['legs'] = [];

/** What the edits since the plan on show have broken in it, for the map and the results alike. */
class Breaches {
  readonly #search = new Calculation('brokenLegs', () => {
    const [{ shown, outOfDate }, { mission }] = [plans, openMission];
    if (!shown || !outOfDate || (mission.version === 1 && shown.plan.version === 1)) return undefined;
    return [shown.mission, shown.plan.routes, mission, unitSystem()];
  });

  /** While a worker is busy this is its last answer for the same plan, so that nothing flickers. */
  readonly found: BrokenLegs | undefined = $derived.by(() => {
    const { latest } = this.#search;
    return latest && latest.args[1] === plans.shown?.plan.routes ? latest.result : undefined;
  });
  readonly legs: BrokenLegs['legs'] = $derived(this.found?.legs ?? NONE);

  /** To be run as an effect. */
  follow(): void {
    this.#search.follow();
  }
}

export const breaches = new Breaches();
