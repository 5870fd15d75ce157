import { sharesRoutes } from '../../plan/ferries';
import { planMisfits } from '../../plan/misfits';
import type { Plan } from '../../plan/schema';
import { PAPER_PLANNER_SHARE } from '../paper/planners';
import type { PlanOptions } from '../planner/options';
import type { Answer, Proposal } from '../planner/planner';
import type { Standing } from '../planner/standing';
import type { Problem } from '../problem/problem';
import type { Dispatcher, Job } from '../threads/dispatcher';
import { withDuty } from '../threads/rota-tasks';
import { SEARCHED } from '../threads/search-tasks';
import { dutyCurve, LeastTravel } from './least-travel';
import { LowestPeak } from './lowest-peak';
import { BestPlanner, OPTIMAL } from './plan-best';
import { RotaJobs } from './rota-jobs';

/** Each step's share of the time that is left when its turn comes. */
const SHARES = {
  bound: 0.05,
  lowestPeak: 0.85,
  guarded: 0.6,
  periods: 0.3,
  secondTry: 0.8,
  anyPlan: 0.6,
  otherLimits: 0.15,
};

const ROUNDING = 1 + 1e-9;

/** `best` for crews: with working hours, a fill limit or both, a plan is a rota of days and sorties. */
export class RotaPlanner {
  private readonly jobs: RotaJobs;
  /** The best of the other planners' plans, and of an earlier one. */
  private rival: Proposal | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly dispatcher: Dispatcher,
    private readonly standing: Standing,
    private readonly options: PlanOptions,
  ) {
    this.jobs = new RotaJobs(problem, dispatcher, standing, options);
  }

  async run(warmStart: Plan | undefined): Promise<void> {
    const { problem, dispatcher, standing } = this;
    const { fillLimit } = problem.mission;
    await dispatcher.round(SHARES.bound, [
      this.paperPlanner('tour'),
      dispatcher.job('bound', Infinity, (bound) => standing.raiseBound(bound)),
    ]);
    if (warmStart) this.considerEarlier(warmStart);
    await (fillLimit === undefined ? this.lowestPeak() : this.leastTravel(fillLimit));
    standing.best &&= { ...standing.best, notes: undefined, hierarchy: undefined };
  }

  /** And then the least travel that keeps that peak. */
  private async lowestPeak(): Promise<void> {
    const { jobs, dispatcher, standing } = this;
    await new LowestPeak(jobs, standing.lowerBound).seek(SHARES.lowestPeak);
    // With no clock to beat, each other planner runs just as it would alone, so that none of them can do better.
    if (dispatcher.countsSteps && !dispatcher.stopped && !standing.provenOptimal) {
      const others = (['tour', 'pinwheel', 'hst'] as const).map((name) => this.paperPlanner(name));
      await dispatcher.extraRound(PAPER_PLANNER_SHARE, others);
    }
    if (!standing.best) return;
    const search = await this.restAt(standing.objective);
    await search.narrow();
    const chosen = search.chosen?.proposal;
    if (chosen && chosen.objective <= (this.rival?.objective ?? Infinity) * ROUNDING) standing.best = chosen;
    standing.best = { ...standing.best, guarantee: standing.provenOptimal ? OPTIMAL : SEARCHED };
  }

  /** Opens the search for the least travel at a peak. Rest must not overflow a buffer that need not overflow. */
  private async restAt(peak: number): Promise<LeastTravel> {
    const { problem, jobs, standing } = this;
    const unguarded = new LeastTravel(jobs, peak);
    const mayOverflow = problem.sites.some(
      ({ rate, capacity = Infinity }, site) => rate * peak > capacity * problem.weight[site],
    );
    if (mayOverflow) {
      const guarded = new LeastTravel(jobs, peak, true);
      await guarded.open(SHARES.guarded, unguarded.chosen);
      if (guarded.chosen) return guarded;
    } else if (standing.provenOptimal && peak > 0 && !jobs.dispatcher.outOfTime) await unguarded.open(SHARES.periods);
    return unguarded;
  }

  /** If nothing keeps the limit, the standing is left with the lowest fill found. */
  private async leastTravel(limit: number): Promise<void> {
    const { problem, jobs, dispatcher, standing } = this;
    const search = new LeastTravel(jobs, limit);
    if (standing.lowerBound <= limit) await search.open(SHARES.periods);
    // The tour shows that the limit can be kept, so it was only time that was lacking.
    if (!search.chosen && this.rival?.duty !== undefined && !jobs.dispatcher.outOfTime)
      await search.open(SHARES.secondTry);
    if (!search.chosen) await new LowestPeak(jobs, Math.max(limit, standing.lowerBound)).seek(SHARES.anyPlan);
    if (!search.chosen) {
      if (standing.best?.duty !== undefined) return;
      if (problem.fleet.hours) return new LowestPeak(jobs, Math.max(limit, standing.lowerBound)).seek(1);
      // Ferries that never rest have more freedom than a rota gives them.
      await new BestPlanner(problem, dispatcher, standing, this.options).run(undefined);
      if (standing.best) standing.consider(withDuty(problem, standing.best));
      return;
    }
    const others = await search.estimateOthers(SHARES.otherLimits);
    await search.narrow();
    const best = [search.chosen.proposal, this.rival ?? search.chosen.proposal].reduce((least, other) =>
      (other.duty ?? Infinity) < (least.duty ?? Infinity) ? other : least,
    );
    standing.best = { ...best, dutyByFill: dutyCurve({ fill: limit, duty: best.duty ?? 0 }, others) };
  }

  private paperPlanner(name: 'tour' | 'pinwheel' | 'hst'): Job {
    return this.dispatcher.job('planner', { name, seed: this.options.seed ?? 1 }, (answer) => {
      if (name === 'tour' && answer.kind === 'proposal') this.standing.tourObjective = answer.objective;
      this.addRival(answer);
    });
  }

  /** An earlier plan counts only if it still fits the mission as it is. */
  private considerEarlier(plan: Plan): void {
    const { mission, places } = this.problem;
    const { routes, objective } = plan;
    const ids = new Set(places.map(({ id }) => id));
    const { maxStops = Infinity } = this.options;
    const fits = routes.every(({ stops }) => stops.length <= maxStops && stops.every(({ site }) => ids.has(site)));
    if (fits && planMisfits({ ...plan, launch: undefined }, mission).length === 0)
      this.addRival({ kind: 'proposal', routes, objective, guarantee: SEARCHED });
  }

  private addRival(given: Answer): void {
    const answer = withDuty(this.problem, given);
    if (answer.kind === 'proposal' && this.options.separateRoutes && sharesRoutes(answer)) return;
    this.standing.consider(answer);
    if (answer === this.standing.best) this.rival = answer;
  }
}
