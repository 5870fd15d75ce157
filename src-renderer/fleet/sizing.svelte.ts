import { formatCount } from '@shared/common/format';
import { peaksFromStart } from '@shared/forecast/starting-levels';
import type { Mission } from '@shared/mission/schema';
import { hasCapacities, needsVisits } from '@shared/mission/traffic';
import { ferryCount } from '@shared/plan/ferries';
import { sizeFleet, type FleetTrial } from '@shared/planning/fleet/sizing';
import { startUpOverflows } from '../state/analysis/overflows';
import { openMission } from '../state/mission.svelte';
import { planLimitsKey } from '../state/plan-limits';
import { planning } from '../state/planning.svelte';
import { plans } from '../state/plans.svelte';

/** The usual number of trials, which share the time allowed for one plan. */
const EXPECTED_TRIALS = 6;
const LEAST_SECONDS = 0.5;

export type SizedFleet = FleetTrial & {
  /** How many buffers overflow at start-up, in a plan that overflows none once settled. */
  atStartUp: number;
  /** The buffer that each site needs, with any starting level. */
  needs: ReadonlyMap<string, number>;
};

function withStartUp(trial: FleetTrial): SizedFleet {
  if (!trial.plan) return { ...trial, atStartUp: 0, needs: new Map() };
  const { mission, plan, peaks, overflowing } = trial;
  const atStartUp = overflowing.length === 0 ? startUpOverflows(mission, plan, []).length : 0;
  const needs = peaksFromStart(mission, plan, { peaks, objective: plan.objective, worstSite: undefined }).peaks;
  return { ...trial, atStartUp, needs };
}

/** With no capacity to fill, trials lower the largest buffer, and a fill limit cannot go with that. */
function withUsableLimit(mission: Mission): Mission {
  return hasCapacities({ sites: mission.sites.filter(needsVisits) }) ? mission : { ...mission, fillLimit: undefined };
}

/** The latest fleet sizing. It is kept until the mission or its limits change, so that its dialog can be opened again. */
class Sizing {
  #mission: Mission | undefined = $state.raw();
  #limits = $state('');
  #trials: SizedFleet[] = $state.raw([]);
  running = $state(false);

  /** By rising number of ferries. */
  readonly trials: SizedFleet[] = $derived(
    this.#mission === openMission.mission && this.#limits === planLimitsKey() ? this.#trials : [],
  );

  async run(): Promise<void> {
    await planning.stop();
    const { mission } = openMission;
    const seconds = Math.max(LEAST_SECONDS, planning.seconds.value / EXPECTED_TRIALS);
    this.#mission = mission;
    this.#limits = planLimitsKey();
    this.#trials = [];
    this.running = true;
    await planning.runJob('Sizing the fleet', EXPECTED_TRIALS, async () => {
      const trials = sizeFleet(withUsableLimit(mission), async (sized, warmStart) => {
        if (planning.stopping) return undefined;
        planning.retitle(`Trying ${formatCount(sized.fleet.count, 'ferry', 'ferries')}`);
        const present = plans.outOfDate ? undefined : await plans.toImproveOn();
        // A plan that leaves ferries at home also does for the fleet without them.
        const fitting = [mission.fleet.count, present && ferryCount(present.routes)];
        const known = fitting.includes(sized.fleet.count) ? present : undefined;
        const outcome = await planning.run(sized, { planner: 'best', seconds }, known ?? warmStart);
        // A trial that was stopped early would make its fleet size look worse than it is.
        return planning.stopping ? undefined : outcome;
      });
      for await (const trial of trials) {
        this.#trials = [...this.#trials, withStartUp(trial)].sort((a, b) => a.ferries - b.ferries);
      }
    });
    this.running = false;
  }
}

export const sizing = new Sizing();
