import { messageOf } from '@shared/common/errors';
import type { Mission } from '@shared/mission/schema';
import type { RecoveryOutcome } from '@shared/operation/recovery/recover';
import { planTargets } from '@shared/operation/recovery/targets';
import type { Operation } from '@shared/operation/schema';
import type { Plan } from '@shared/plan/schema';
import { planning } from '../../state/planning.svelte';
import { Analyst } from '../worker/Analyst';
import type { Monitor } from './monitor.svelte';
import type { Tried } from './tried';

/** Seconds for each step, for a mission of few sites. Large ones get up to four times as long. */
const SECONDS = { tour: 0.5, best: 1.5, catchUps: 3 };
/** Seconds after its start for which a proposal can still be accepted: ferries have moved on since. */
const SHELF_LIFE = 300;

/** Looks for a recovery: new routes in the planner process, then catch-up calls in a worker. */
export class RecoverySearch {
  /** Seconds until the ferries can have new routes. */
  lead = $state(0);
  step: 'routes' | 'catch-ups' | undefined = $state();
  outcome: RecoveryOutcome | undefined = $state.raw();
  preview: Tried | undefined = $state.raw();
  fault: string | undefined = $state();
  #searched: { operation: Operation; at: number } | undefined = $state.raw();
  #analyst: Analyst | undefined;

  /** Why the outcome no longer holds, if it does not. */
  readonly stale: string | undefined = $derived.by(() => {
    const { operation, now } = this.monitor;
    if (!this.#searched) return undefined;
    const { log, recoveries } = this.#searched.operation;
    if (log !== operation.log || recoveries !== operation.recoveries) return 'The log has changed since this search.';
    return now > this.#searched.at + SHELF_LIFE ? 'The ferries have moved on since this search.' : undefined;
  });

  constructor(private readonly monitor: Monitor) {}

  async find(): Promise<void> {
    this.clear();
    const { operation } = this.monitor;
    const { forecast } = this.monitor.assessor;
    const { log, ...rest } = operation;
    const at = this.monitor.newRoutesAt(this.lead);
    const scale = Math.min(4, 1 + this.monitor.mission.sites.length / 2000);
    const analyst = new Analyst();
    this.#analyst = analyst;
    this.step = 'routes';
    try {
      await Promise.all([analyst.ask('load', rest), analyst.ask('extendLog', JSON.stringify(log))]);
      const plans = await this.#planRoutes(await analyst.ask('missionsToPlan', at), scale, analyst);
      if (analyst !== this.#analyst) return;
      this.step = 'catch-ups';
      const outcome = await analyst.ask('findRecovery', at, plans, SECONDS.catchUps * scale);
      const alternative =
        outcome.kind === 'found' && (await analyst.ask('alternative', { stages: [outcome.recovery] }, at));
      this.outcome = outcome;
      this.#searched = { operation, at };
      this.preview = alternative ? { ...alternative, basis: forecast } : undefined;
    } catch (error) {
      if (analyst !== this.#analyst) return;
      this.fault = messageOf(error);
    }
    analyst.dismiss();
    this.step = undefined;
  }

  /** Stops any search, and forgets what the last one found. */
  clear(): void {
    if (this.step === 'routes') void planning.stop();
    this.#analyst?.dismiss();
    this.#analyst = undefined;
    this.step = undefined;
    this.outcome = undefined;
    this.preview = undefined;
    this.fault = undefined;
    this.#searched = undefined;
  }

  async #planRoutes(missions: Mission[], scale: number, analyst: Analyst): Promise<Plan[]> {
    // A recovery comes first. Planning that is stopped keeps its best plan so far.
    await planning.stop();
    let found: Promise<Plan[]> = Promise.resolve([]);
    await planning.runJob('Finding a recovery', 3, async () => {
      found = planTargets(missions, async (mission, options) => {
        if (analyst !== this.#analyst) return { kind: 'not-found', reason: 'The search was stopped.' };
        return planning.run(mission, {
          ...options,
          seconds: SECONDS[options.planner === 'tour' ? 'tour' : 'best'] * scale,
        });
      });
      await found.catch(() => undefined);
    });
    return found;
  }
}
