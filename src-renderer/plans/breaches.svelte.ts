import { planBreaches, type PlanBreach } from '@shared/plan/breaches';
import { openMission } from '../state/mission.svelte';
import { plans } from '../state/plans.svelte';

const NONE: PlanBreach[] = [];

/** What the edits since the plan on show have made of its legs, for the map and the results alike. */
class Breaches {
  readonly all: PlanBreach[] = $derived.by(() => {
    const { shown, outOfDate } = plans;
    const found = shown && outOfDate ? planBreaches(shown.plan.routes, openMission.mission, shown.mission) : NONE;
    // A new empty list at each edit would redraw the map.
    return found.length > 0 ? found : NONE;
  });
  readonly ofZones = $derived(this.all.filter((breach) => breach.kind === 'zone'));
}

export const breaches = new Breaches();
