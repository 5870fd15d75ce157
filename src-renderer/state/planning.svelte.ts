import { z } from 'zod';
import { messageOf } from '@shared/common/errors';
import { missionFingerprint } from '@shared/mission/fingerprint';
import type { Mission } from '@shared/mission/schema';
import type { Plan } from '@shared/plan/schema';
import {
  DEFAULT_SECONDS,
  PLANNER_NAMES,
  type PlannerName,
  type PlanOptions,
  type PlanOutcome,
  type PlanProgress,
} from '@shared/planning/planner/options';
import { showError } from '../ui/toasts.svelte';
import { nextTask } from '../workers/next-task';
import { call, onEvent } from './bridge';
import { openMission } from './mission.svelte';
import { meritOf, type Merit } from './plan-cost';
import { planLimits, planLimitsKey } from './plan-limits';
import { plans } from './plans.svelte';
import { Remembered } from './preferences.svelte';

/** Why a planner gave no plan for the mission with this fingerprint, under these limits. */
export interface NoPlan {
  planner: PlannerName;
  kind: Exclude<PlanOutcome['kind'], 'planned'> | 'failed';
  reason: string;
  /** What was found, where that is above the fill limit. */
  lowestFill?: number;
  fingerprint: string;
  limits: string;
}

/** `merit` is that of the best plan so far. */
type Report = PlanProgress & { merit?: Merit };

export interface PlanningJob {
  /** What is running, in words. */
  title: string;
  /** Runs finished, and runs in all. */
  done: number;
  total: number;
  /** How far the current run has got. */
  fraction: number;
}

/** Best goes last, so that it is the plan left on show. */
const COMPARED: PlannerName[] = ['tour', 'pinwheel', 'hst', 'exact', 'best'];

/** Drives the planner process, which does one job at a time. */
class Planning {
  readonly planner = new Remembered('planner', z.enum(PLANNER_NAMES), 'best');
  readonly seconds = new Remembered('planningSeconds', z.number().positive(), DEFAULT_SECONDS);

  job: PlanningJob | undefined = $state.raw();
  stopping = $state(false);
  /** The current run's reports, without their plans. */
  history: Report[] = $state.raw([]);
  #refusals: NoPlan[] = $state.raw([]);
  #failure: NoPlan | undefined = $state.raw();
  #finished: Promise<void> = Promise.resolve();

  readonly running: boolean = $derived(this.job !== undefined);
  readonly refusals: NoPlan[] = $derived(this.#refusals.filter((refusal) => this.#isCurrent(refusal)));
  /** Why the latest job ended with no plan, for as long as the mission and its limits stay as they were. */
  readonly failure: NoPlan | undefined = $derived(this.#isCurrent(this.#failure) ? this.#failure : undefined);

  plan(options: PlanOptions = { planner: this.planner.value, seconds: this.seconds.value }): Promise<void> {
    return this.runJob('Planning', 1, async () => {
      this.#failure = await this.#planAndStore(openMission.mission, options);
    });
  }

  planBest(): Promise<void> {
    this.planner.value = 'best';
    return this.plan();
  }

  /** Runs every planner on the mission as it is now. */
  compare(): Promise<void> {
    return this.runJob('Comparing planners', COMPARED.length, async () => {
      const { mission } = openMission;
      for (const planner of COMPARED) {
        if (this.stopping) return;
        const refusal = await this.#planAndStore(mission, { planner, seconds: this.seconds.value });
        if (planner === 'best') this.#failure = refusal;
      }
    });
  }

  /** Holds the planner process for `total` calls of `run`. Does nothing while another job has it. */
  runJob(title: string, total: number, work: () => Promise<void>): Promise<void> {
    if (this.job) return this.#finished;
    this.job = { title, done: 0, total, fraction: 0 };
    this.#failure = undefined;
    this.#finished = work()
      .catch(showError)
      .finally(() => {
        this.job = undefined;
        this.stopping = false;
      });
    return this.#finished;
  }

  /** Names the job's next run, and raises `total` if there are more runs than expected. */
  retitle(title: string): void {
    if (this.job) this.job = { ...this.job, title, total: Math.max(this.job.total, this.job.done + 1) };
  }

  /** One run within a job. */
  async run(mission: Mission, options: PlanOptions, start?: Plan, onplan?: (plan: Plan) => void): Promise<PlanOutcome> {
    this.history = [];
    const floor = plans.floorFor(missionFingerprint(mission));
    const stopListening = onEvent('planProgress', ({ plan, ...progress }) => {
      const merit = plan ? meritOf(mission, plan) : this.history.at(-1)?.merit;
      this.history = [...this.history, { ...progress, merit, lowerBound: Math.max(floor, progress.lowerBound ?? 0) }];
      if (this.job) this.job = { ...this.job, fraction: progress.fraction };
      if (plan) onplan?.(plan);
    });
    try {
      return await call('runPlanner', mission, { ...planLimits(), ...options }, start);
    } finally {
      stopListening();
      if (this.job) this.job = { ...this.job, done: this.job.done + 1, fraction: 0 };
    }
  }

  /** Ends the job early, keeping its best plan so far. */
  async stop(): Promise<void> {
    if (!this.job) return;
    this.stopping = true;
    await call('stopPlanner');
    await this.#finished;
  }

  #isCurrent(refusal: NoPlan | undefined): boolean {
    return refusal?.fingerprint === openMission.fingerprint && refusal.limits === planLimitsKey();
  }

  async #planAndStore(mission: Mission, options: PlanOptions): Promise<NoPlan | undefined> {
    const { planner } = options;
    const missionId = openMission.id;
    const fingerprint = missionFingerprint(mission);
    const limits = planLimitsKey();
    const warmStart = planner === 'best' ? await plans.toImproveOn() : undefined;
    if (this.stopping) return undefined;
    const show = (found: Plan): Plan => {
      // A floor that an earlier run proved for this mission still holds.
      const lowerBound = Math.min(found.objective, Math.max(found.lowerBound, plans.floorFor(fingerprint)));
      plans.live = { plan: { ...found, lowerBound }, mission };
      return plans.live.plan;
    };
    const outcome = await this.run(mission, options, warmStart, show).catch((error: unknown) => ({
      kind: 'failed' as const,
      reason: messageOf(error),
    }));
    this.#refusals = this.#refusals.filter((refusal) => refusal.planner !== planner);
    if (outcome.kind === 'planned') {
      // If the store refuses it, the plan stays on show, and can still be exported.
      const plan = show(outcome.plan);
      // Receiving a large plan and sending it to the store would together make one long task.
      await nextTask();
      await plans.add(missionId, mission, plan);
      return undefined;
    }
    plans.live = undefined;
    const refusal = { planner, ...outcome, fingerprint, limits };
    // A crash does not show that the mission cannot be planned, so it is not listed.
    if (outcome.kind !== 'failed') this.#refusals = [...this.#refusals, refusal];
    return refusal;
  }
}

export const planning = new Planning();
