import { SvelteMap } from 'svelte/reactivity';
import type { PlanSummary, StoredPlan } from '@shared/bridge/plans';
import type { Peaks } from '@shared/forecast/starting-levels';
import { missionFingerprint } from '@shared/mission/fingerprint';
import type { Mission } from '@shared/mission/schema';
import { hasCalendar } from '@shared/plan/calendar';
import { sharesRoutes } from '@shared/plan/ferries';
import type { Plan } from '@shared/plan/schema';
import { nextFrame } from '../workers/next-task';
import type { Analysis } from './analysis/analysis';
import { Calculation, calculationWorker } from './background/calculation.svelte';
import { call } from './bridge';
import { calendar } from './calendar.svelte';
import { openMission } from './mission.svelte';
import { byMerit, meritOf, type Merit } from './plan-cost';
import { plansToDrop, type RankedPlan } from './plan-retention';

/** A plan with the mission that it was made for. It has an id once it is stored. */
export interface ShownPlan {
  id?: number;
  plan: Plan;
  mission: Mission;
}

/** The open mission's plans. */
class Plans {
  /** Newest first. */
  list: PlanSummary[] = $state.raw([]);
  chosen: StoredPlan | undefined = $state.raw();
  /** Shown in place of the chosen plan: the best so far while planning, or routes being edited by hand. */
  live: ShownPlan | undefined = $state.raw();
  /** Set while a large mission is on show and its plan is yet to come. */
  opening = $state(false);
  #latestRequest = 0;
  /** By id, for plans under a fill limit. Their summaries have only the peak, so they must be opened to be ranked. */
  readonly #merits = new SvelteMap<number, Merit>();

  /** Those made for the mission as it is now, the best first. */
  readonly current: RankedPlan[] = $derived(
    this.list
      .filter(({ fingerprint }) => fingerprint === openMission.fingerprint)
      .filter(({ id }) => openMission.mission.fillLimit === undefined || this.#merits.has(id))
      .map((summary) => this.#ranked(summary))
      .sort(byMerit),
  );
  readonly shown: ShownPlan | undefined = $derived(this.live ?? this.chosen);
  readonly starter = new Calculation('startedPlan', () =>
    this.shown?.mission.fleet.hours ? [this.shown.mission, this.shown.plan, calendar.start] : undefined,
  );
  /** The shown plan with time 0 at the calendar's start. Undefined until that is worked out. */
  readonly started: Plan | undefined = $derived(
    this.shown?.mission.fleet.hours ? this.starter.result : this.shown?.plan,
  );
  readonly analyser = new Calculation(
    'analysePlan',
    () => this.shown && this.started && [this.shown.mission, this.started],
  );
  readonly analysis: Analysis | undefined = $derived(this.analyser.result);
  /** Each site's peak under the shown plan, with any starting levels, and the worst of them. */
  readonly fromStart: Peaks | undefined = $derived(this.analysis?.fromStart);
  /** Whether the starting levels put that above the plan's own objective. */
  readonly startsHigher: boolean = $derived(
    this.analysis !== undefined && this.analysis.fromStart.objective > this.analysis.replay.objective,
  );
  readonly outOfDate: boolean = $derived(
    this.shown !== undefined && missionFingerprint(this.shown.mission) !== openMission.fingerprint,
  );
  /** Out of date, or will be once the field being typed in is accepted. Panels thus shift while typing, not mid-click. */
  readonly stale: boolean = $derived(this.outOfDate || (this.shown !== undefined && openMission.preview !== undefined));

  reset(list: PlanSummary[], chosen: StoredPlan | undefined): void {
    this.#latestRequest++;
    this.list = list;
    this.chosen = chosen;
    this.live = undefined;
    this.opening = false;
  }

  /** After `reset`: lets the mission be drawn, and then shows one of its plans. */
  async openAfterDrawing(): Promise<void> {
    const { list } = this;
    this.opening = true;
    try {
      await nextFrame();
      calculationWorker();
      const summary = list === this.list && planToShow(list, openMission.fingerprint);
      if (summary) await this.#choose(summary.id);
    } finally {
      if (list === this.list) this.opening = false;
    }
  }

  async show(planId: number): Promise<void> {
    await this.#choose(planId);
    this.live = undefined;
  }

  async #choose(planId: number): Promise<void> {
    const request = ++this.#latestRequest;
    const stored = await call('openPlan', planId);
    if (request === this.#latestRequest) this.chosen = stored;
  }

  /** When an undo brings back a mission that was planned before, its plan comes back too. */
  async follow(fingerprint: string): Promise<void> {
    const fitting = this.list.find((summary) => summary.fingerprint === fingerprint);
    if (fitting && this.chosen?.fingerprint !== fingerprint) await this.#choose(fitting.id);
    else this.#latestRequest++;
    await this.#weigh(openMission.mission);
  }

  #ranked(summary: PlanSummary): RankedPlan {
    return { ...summary, ...(this.#merits.get(summary.id) ?? { cost: summary.objective, breaksLimit: false }) };
  }

  /** Makes sure that the plans for this mission can be ranked. */
  async #weigh(mission: Mission): Promise<void> {
    if (mission.fillLimit === undefined) return;
    const fingerprint = missionFingerprint(mission);
    const unknown = this.list.filter((plan) => plan.fingerprint === fingerprint && !this.#merits.has(plan.id));
    for (const { id, plan } of await Promise.all(unknown.map(({ id }) => call('openPlan', id))))
      this.#merits.set(id, meritOf(mission, plan));
  }

  async #save(missionId: number, mission: Mission, plan: Plan): Promise<PlanSummary> {
    const summary = await call('savePlan', missionId, mission, plan);
    if (mission.fillLimit !== undefined) this.#merits.set(summary.id, meritOf(mission, plan));
    return summary;
  }

  /** The highest lower bound that any stored plan has proven for the mission with this fingerprint. */
  floorFor(fingerprint: string): number {
    return Math.max(0, ...this.list.filter((plan) => plan.fingerprint === fingerprint).map((plan) => plan.lowerBound));
  }

  /** Where a search starts: the chosen plan, unless another planner made it and the last search did better. */
  async toImproveOn(): Promise<Plan | undefined> {
    const { chosen } = this;
    const searched = this.list.find((plan) => plan.planner === 'best' && plan.fingerprint === chosen?.fingerprint);
    if (!chosen || !searched || chosen.planner === 'best') return chosen?.plan;
    const { plan } = await call('openPlan', searched.id);
    return byMerit(meritOf(chosen.mission, chosen.plan), meritOf(chosen.mission, plan)) < 0 ? chosen.plan : plan;
  }

  /** Stores a plan, and shows it if its mission is still open. */
  async add(missionId: number, mission: Mission, plan: Plan): Promise<void> {
    const summary = await this.#save(missionId, mission, plan);
    await this.#weigh(mission);
    const separate = sharesRoutes(plan) ? await this.#withSeparateRoutes(summary) : [];
    if (missionId !== openMission.id) return;
    if (hasCalendar(mission)) calendar.renew();
    const list = [summary, ...this.list];
    const dropped = plansToDrop(
      list.map((other) => this.#ranked(other)),
      separate,
    ).map(({ id }) => id);
    this.reset(
      list.filter(({ id }) => !dropped.includes(id)),
      { ...summary, plan, mission },
    );
    await Promise.all(dropped.map((id) => call('deletePlan', id)));
  }

  /** The ids of this plan's earlier versions with a route for each ferry, which an operator may prefer. */
  async #withSeparateRoutes({ planner, fingerprint }: PlanSummary): Promise<number[]> {
    if (planner !== 'best') return [];
    const earlier = this.list.filter((other) => other.planner === planner && other.fingerprint === fingerprint);
    const opened = await Promise.all(earlier.map(({ id }) => call('openPlan', id)));
    return opened.filter(({ plan }) => !sharesRoutes(plan)).map(({ id }) => id);
  }

  /** Stores a deleted plan again, beside whatever its mission has. */
  async restore(missionId: number, { mission, plan }: StoredPlan): Promise<void> {
    const summary = await this.#save(missionId, mission, plan);
    if (missionId === openMission.id) this.reset([summary, ...this.list], { ...summary, mission, plan });
  }

  async remove(planId: number): Promise<void> {
    await call('deletePlan', planId);
    this.list = this.list.filter((summary) => summary.id !== planId);
    if (this.chosen?.id !== planId) return;
    const next = planToShow(this.list, openMission.fingerprint);
    if (next) await this.#choose(next.id);
    else this.chosen = undefined;
  }
}

/** The newest plan made for the mission as it is now, or else the newest of all. */
export function planToShow(list: PlanSummary[], fingerprint: string): PlanSummary | undefined {
  return list.find((summary) => summary.fingerprint === fingerprint) ?? list.at(0);
}

export const plans = new Plans();
