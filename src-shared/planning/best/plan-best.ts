import { ferryCount } from '../../plan/ferries';
import type { Plan } from '../../plan/schema';
import { PAPER_PLANNER_SHARE } from '../paper/planners';
import { tourIsOptimal } from '../paper/tour/planner';
import { PLANNER_NAMES, type PlanOptions } from '../planner/options';
import { propose } from '../planner/planner';
import type { Standing } from '../planner/standing';
import type { Problem } from '../problem/problem';
import type { Dispatcher, Job } from '../threads/dispatcher';
import { SEARCHED } from '../threads/search-tasks';
import { timetable } from '../timetable/timetable';
import { BestJobs } from './jobs';
import { Shortlist } from './shortlist';
import {
  DISC_TOUR_ROUNDS,
  exactApplies,
  strategyFor,
  suitsDiscTour,
  suitsPinwheel,
  type Round,
  type Strategy,
} from './strategy';

/** While the tour is this close to the lead, it is worth shortening further. */
const TOUR_IN_CONTENTION = 1.03;

/** The rest is for timing the polished walks. */
const POLISH_OF_TIME_LEFT = 0.9;

export const OPTIMAL = 'This is the best possible plan: its peak equals a bound that no plan can beat.';

/** The default planner: seeds from the paper's planners, then rounds of annealing on every thread, and the bound. */
export class BestPlanner {
  private readonly strategy: Strategy;
  private readonly shortlist: Shortlist;
  private readonly jobs: BestJobs;

  constructor(
    private readonly problem: Problem,
    private readonly dispatcher: Dispatcher,
    private readonly standing: Standing,
    { seed = 1, separateRoutes = false }: PlanOptions,
  ) {
    this.strategy = strategyFor(problem, dispatcher.expectedSteps);
    this.shortlist = new Shortlist(standing, separateRoutes);
    this.jobs = new BestJobs(problem, dispatcher, this.shortlist, seed);
  }

  async run(warmStart: Plan | undefined): Promise<void> {
    const { problem } = this;
    if (problem.size <= problem.fleet.count && problem.base < 0) {
      const staying = problem.siteIndexes().map((site) => ({ walk: [site], ferries: 1 }));
      this.shortlist.add(propose(timetable(problem, staying), OPTIMAL));
    } else {
      await this.open(warmStart);
      await this.finishPinwheel();
      if (tourIsOptimal(problem)) await this.shortenTour();
      else if (suitsDiscTour(problem)) await this.shortenDiscTour();
      else await this.search();
      await this.matchOtherPlanners();
      await (problem.hasReach ? this.polish() : this.trim());
      await this.ensureBound();
    }
    this.conclude();
  }

  private get finished(): boolean {
    return this.standing.provenOptimal || this.dispatcher.outOfTime;
  }

  private async open(warmStart: Plan | undefined): Promise<void> {
    const { jobs } = this;
    const { ofTime, withBound, seeds, quickSweeps, withDiscTour } = this.strategy.opening;
    await this.dispatcher.round(ofTime, [
      jobs.tour(),
      ...(withBound ? [jobs.bound(0.5)] : []),
      ...(quickSweeps ? jobs.searches({ parents: 0, tactics: quickSweeps }, 1) : []),
      ...(withDiscTour ? [jobs.discTour(true, 0.5)] : []),
      ...seeds.map(({ name, weight }) => jobs.paperPlanner(name, weight)),
      ...(warmStart ? [jobs.warmStart(warmStart)] : []),
    ]);
  }

  /** A whole run of `pinwheel` takes under a second, so a timed run can afford one. Under iterations it comes at the end. */
  private async finishPinwheel(): Promise<void> {
    const { dispatcher } = this;
    if (dispatcher.countsSteps || this.finished || !suitsPinwheel(this.problem)) return;
    await dispatcher.round(PAPER_PLANNER_SHARE, [this.jobs.paperPlanner('pinwheel', 1)]);
  }

  /** Where a tour is optimal, this replaces the annealing. One thread repeats the tour planner's own search for longer, so as not to lose to it. */
  private async shortenTour(): Promise<void> {
    const { dispatcher, jobs } = this;
    if (this.finished || this.strategy.rounds.length === 0) return;
    const others = Array.from({ length: Math.max(0, dispatcher.threads - 2) }, () => jobs.anotherTour());
    await dispatcher.round(1, [jobs.tour(), ...others, jobs.bound(0.4), jobs.shorterTour(0.6)]);
    if (exactApplies(this.problem) && !this.finished) await dispatcher.round(1, [jobs.paperPlanner('exact', 1)]);
  }

  /** With equal rates and reach, this replaces the annealing. Several quick starts come first, since they differ a lot. */
  private async shortenDiscTour(): Promise<void> {
    const { dispatcher, jobs } = this;
    for (const { ofTimeLeft, forEachThread, afresh } of DISC_TOUR_ROUNDS) {
      if (this.finished) return;
      const tours = Array.from({ length: forEachThread * dispatcher.threads }, () => jobs.discTour(afresh));
      await dispatcher.round(ofTimeLeft, afresh ? [...tours, jobs.bound(0.5)] : tours);
    }
  }

  private async search(): Promise<void> {
    const { dispatcher, standing } = this;
    const [first, ...later] = this.strategy.rounds;
    // The first round may overrun a little: it makes the first plan that beats the tour, or fits a limit.
    if (standing.provenOptimal || (standing.best && (dispatcher.stopped || dispatcher.tooLate))) return;
    await this.searchRound(first);
    for (const round of later) if (!this.finished) await this.searchRound(round);
  }

  private async searchRound(round: Round): Promise<void> {
    const side = this.sideJob(round);
    const threads = Math.max(1, this.dispatcher.threads - (side?.weight ?? 0));
    const searches = this.jobs.searches(round, threads);
    // The last search may have only what the side job leaves of its thread, so it goes after that.
    await this.dispatcher.round(round.ofTimeLeft, side ? searches.toSpliced(Math.floor(threads), 0, side) : searches);
  }

  private sideJob({ proof, parents }: Round): Job | undefined {
    const { jobs, standing } = this;
    const alone = this.dispatcher.threads === 1;
    if (proof === 'exact') return jobs.paperPlanner('exact', alone ? 10 : 1);
    if (proof === 'bound') return jobs.bound(alone ? 0.2 : this.strategy.boundWeight);
    const tourContends = parents > 0 && (standing.tourObjective ?? Infinity) <= standing.objective * TOUR_IN_CONTENTION;
    return tourContends ? jobs.shorterTour(1) : undefined;
  }

  /** With no clock to beat, each other planner runs just as it would alone, so that none of them can do better. */
  private async matchOtherPlanners(): Promise<void> {
    const { dispatcher, jobs } = this;
    if (!dispatcher.countsSteps || dispatcher.stopped || this.standing.provenOptimal) return;
    // They put the whole fleet on one route.
    if (this.shortlist.separateRoutes && this.problem.fleet.count > 1) return;
    const others = PLANNER_NAMES.filter((name) => name !== 'best');
    await dispatcher.extraRound(
      PAPER_PLANNER_SHARE,
      others.map((name) => (name === 'tour' ? jobs.tour() : jobs.paperPlanner(name, 1))),
    );
  }

  /** The search chose among a few berths for each place. This moves each call to wherever in its reach is best. */
  private async polish(): Promise<void> {
    const leaders = this.shortlist.leaders(this.dispatcher.threads);
    if (this.finished || leaders.length === 0) return;
    await this.dispatcher.round(
      POLISH_OF_TIME_LEFT,
      leaders.map((leader) => this.jobs.polish(leader)),
    );
  }

  private async trim(): Promise<void> {
    const simplest = this.shortlist.simplest();
    if (simplest && !this.dispatcher.outOfTime) await this.dispatcher.round(1, [this.jobs.trim(simplest)]);
  }

  /** A run that ended before its round for the bound still gets the quickest ones. */
  private async ensureBound(): Promise<void> {
    const { best, lowerBound, provenOptimal } = this.standing;
    if (best && lowerBound === 0 && !provenOptimal) await this.dispatcher.round(0, [this.jobs.bound(1)]);
  }

  private conclude(): void {
    const { standing } = this;
    const chosen = this.shortlist.simplest();
    if (!chosen) return;
    const { routes, objective } = chosen;
    const [used, { count }] = [ferryCount(routes), this.problem.fleet];
    const notes = used < count ? [`The plan uses ${used} of the ${count} ferries.`] : undefined;
    const guarantee = standing.provenOptimal ? OPTIMAL : SEARCHED;
    standing.best = { kind: 'proposal', routes, objective, notes, guarantee };
  }
}
