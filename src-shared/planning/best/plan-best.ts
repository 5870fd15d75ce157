import { Random } from '../../random';
import type { Crew, Job } from '../crew/crew';
import type { TaskInput, TaskOutput } from '../crew/tasks';
import { MOST_SITES_SEARCHED } from '../exact/planner';
import type { PlanOptions } from '../options';
import { outsidePaperModel } from '../paper-model';
import { propose } from '../planner';
import type { PaperPlannerName } from '../planners';
import type { Problem } from '../problem';
import type { Plan } from '../schema';
import { compareDrafts, type Draft } from '../search/anneal';
import type { Standing } from '../standing';
import { timetable, type Circuit } from '../timetable/timetable';
import { tourIsOptimal } from '../tour/planner';
import { circuitsOf } from './circuits';
import { isBrief, roundsFor, type Round } from './rounds';
import { Shortlist } from './shortlist';
import { SEARCHED } from './tasks';

const OPENING = 0.06;
const BRIEF_OPENING = 0.03;
const MOST_SITES_FOR_SEEDS = 2000;
const MOST_SITES_FOR_BRIEF_SEEDS = 25;

/** While the tour is this close to the lead, it is worth shortening further. */
const TOUR_IN_CONTENTION = 1.03;

const OPTIMAL = 'This is the best possible plan: its peak equals a bound that no plan can beat.';

/** The default planner: seeds from the paper's planners, then rounds of annealing on every thread, and the bound. */
export class BestPlanner {
  private readonly seed: number;
  private readonly separateRoutes: boolean;
  private readonly brief: boolean;
  private readonly random: Random;
  private readonly shortlist: Shortlist;
  private tour: number[] = [];
  private newcomers: Circuit[][] = [];
  private drafts: Draft[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly crew: Crew,
    private readonly standing: Standing,
    { seed = 1, separateRoutes = false }: PlanOptions,
  ) {
    this.seed = seed;
    this.separateRoutes = separateRoutes;
    this.brief = isBrief(problem.size, crew.expectedSteps);
    this.random = new Random(seed);
    this.shortlist = new Shortlist(standing, separateRoutes);
  }

  async run(warmStart: Plan | undefined): Promise<void> {
    const { problem } = this;
    if (problem.size <= problem.fleet.count && problem.base < 0) {
      const staying = problem.siteIndexes().map((site) => ({ walk: [site], ferries: 1 }));
      this.shortlist.add(propose(timetable(problem, staying), OPTIMAL));
    } else {
      await this.open(warmStart);
      await (tourIsOptimal(problem) ? this.shortenTour() : this.search());
      await this.trim();
    }
    this.conclude();
  }

  private get finished(): boolean {
    return this.standing.provenOptimal || this.crew.fractionUsed >= 1;
  }

  private get exactApplies(): boolean {
    return this.problem.size <= MOST_SITES_SEARCHED && outsidePaperModel(this.problem) === undefined;
  }

  private async open(warmStart: Plan | undefined): Promise<void> {
    const { crew, problem } = this;
    const jobs = [this.tourJob({ seed: this.seed }, 1)];
    if (!this.brief) jobs.push(this.boundJob(0.5));
    // On a map of some size, a brief run spends its time better on laps. A matrix may be one of the paper's metrics.
    const seeded =
      problem.size <= (this.brief && !problem.mission.distances ? MOST_SITES_FOR_BRIEF_SEEDS : MOST_SITES_FOR_SEEDS);
    if (seeded && !tourIsOptimal(problem)) jobs.push(this.seedJob('hst', 0.4), this.seedJob('pinwheel', 0.2));
    if (this.exactApplies) jobs.push(this.seedJob('exact', 2));
    if (warmStart) jobs.push(this.warmStartJob(warmStart));
    await crew.round(this.brief && !seeded ? BRIEF_OPENING : OPENING, jobs);
  }

  /** One thread repeats the tour planner's own search for longer, so that the result is never worse than that. */
  private async shortenTour(): Promise<void> {
    if (this.finished) return;
    const others = Array.from({ length: Math.max(0, this.crew.lanes - 2) }, () =>
      this.tourJob({ seed: this.nextSeed() }, 1),
    );
    const onward = this.tourJob({ seed: this.nextSeed(), tour: this.tour }, 0.6);
    await this.crew.round(1, [this.tourJob({ seed: this.seed }, 1), ...others, this.boundJob(0.4), onward]);
    if (this.exactApplies && !this.finished) await this.crew.round(1, [this.seedJob('exact', 1)]);
  }

  private async search(): Promise<void> {
    const { crew, standing } = this;
    const [first, ...later] = roundsFor(this.problem.size, this.brief, this.exactApplies);
    // The first round runs even when time is up: it makes the first plan that beats the tour, or fits a limit.
    if (standing.provenOptimal || (standing.best && crew.stopped)) return;
    await crew.round(first.ofTimeLeft, this.jobsFor(first));
    for (const round of later) if (!this.finished) await crew.round(round.ofTimeLeft, this.jobsFor(round));
  }

  private jobsFor(round: Round): Job[] {
    const { newcomers } = this;
    const side = this.sideJob(round);
    const lanes = Math.max(1, this.crew.lanes - (side?.weight ?? 0));
    const count = Math.ceil(lanes);
    const searches = Array.from({ length: count }, (_, lane) =>
      this.searchJob(
        round,
        newcomers.filter((_, index) => index % count === lane),
        Math.min(1, lanes - lane),
      ),
    );
    this.newcomers = [];
    // The last search may have only what the side job leaves of its thread, so it goes after that.
    return side ? searches.toSpliced(Math.floor(lanes), 0, side) : searches;
  }

  private sideJob({ proof, parents }: Round): Job | undefined {
    const { crew, standing, tour } = this;
    if (proof === 'exact') return this.seedJob('exact', crew.lanes === 1 ? 10 : 1);
    if (proof === 'bound') return this.boundJob(this.brief || crew.lanes === 1 ? 0.2 : 1);
    const tourContends = parents > 0 && (standing.tourObjective ?? Infinity) <= standing.objective * TOUR_IN_CONTENTION;
    return tourContends ? this.tourJob({ seed: this.nextSeed(), tour }, 1) : undefined;
  }

  private searchJob(
    { parents, annealings, leastEffort, freshShare }: Round,
    newcomers: Circuit[][],
    weight: number,
  ): Job {
    const { tour, separateRoutes, brief, standing } = this;
    const generation = {
      tour,
      separateRoutes,
      brief,
      newcomers,
      annealings,
      leastEffort,
      freshShare,
      seed: this.nextSeed(),
      parents: this.drafts.slice(0, parents),
      toBeat: standing.objective,
    };
    const use = ({ drafts, answers }: TaskOutput<'evolve'>): void => {
      for (const answer of answers) this.shortlist.add(answer);
      const ranked = [...this.drafts, ...drafts].sort(compareDrafts);
      this.drafts = ranked.filter((draft, rank) => rank === 0 || compareDrafts(ranked[rank - 1], draft) !== 0);
    };
    return this.crew.job('evolve', generation, use, weight);
  }

  private async trim(): Promise<void> {
    const { crew, shortlist } = this;
    const simplest = shortlist.simplest();
    if (!simplest || crew.fractionUsed >= 1) return;
    const input = { routes: simplest.routes, limit: simplest.objective * (1 + 1e-12) };
    await crew.round(1, [crew.job('trim', input, (answer) => shortlist.add(answer))]);
  }

  private conclude(): void {
    const { standing } = this;
    const chosen = this.shortlist.simplest();
    if (!chosen) return;
    const { routes, objective } = chosen;
    const { count } = this.problem.fleet;
    const used = routes.reduce((sum, route) => sum + route.offsets.length, 0);
    const notes = used < count ? [`The plan uses ${used} of the ${count} ferries.`] : undefined;
    standing.best = {
      kind: 'proposal',
      routes,
      objective,
      notes,
      guarantee: standing.provenOptimal ? OPTIMAL : SEARCHED,
    };
  }

  private tourJob(input: TaskInput<'tour'>, weight: number): Job {
    const { standing } = this;
    return this.crew.job(
      'tour',
      input,
      ({ tour, answer }) => {
        const objective = answer.kind === 'proposal' ? answer.objective : undefined;
        this.shortlist.addRival(answer);
        if ((objective ?? Infinity) <= (standing.tourObjective ?? Infinity))
          [this.tour, standing.tourObjective] = [tour, objective];
      },
      weight,
    );
  }

  private seedJob(name: PaperPlannerName, weight: number): Job {
    return this.crew.job(
      'planner',
      { name, seed: this.seed },
      (answer) => {
        if (answer.kind !== 'proposal' || !this.shortlist.admits(answer)) return;
        this.shortlist.addRival(answer);
        const worthAnnealing = answer.objective <= (this.standing.tourObjective ?? Infinity);
        if (worthAnnealing) this.newcomers.push(circuitsOf(this.problem, answer.routes));
      },
      weight,
    );
  }

  private warmStartJob({ routes }: Plan): Job {
    const use = (starts: TaskOutput<'warmStart'>): void => {
      for (const { answer } of starts) this.shortlist.addRival(answer);
      if (starts.length > 0 && this.shortlist.admits(starts[0].answer)) this.newcomers.unshift(starts[0].circuits);
    };
    return this.crew.job('warmStart', routes, use, 0.01);
  }

  private boundJob(weight: number): Job {
    return this.crew.job('bound', this.standing.objective, (bound) => this.standing.raiseBound(bound), weight);
  }

  private nextSeed(): number {
    return this.random.below(2 ** 30);
  }
}
