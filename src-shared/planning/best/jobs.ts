import { Random } from '../../common/random';
import type { Plan } from '../../plan/schema';
import type { PaperPlannerName } from '../paper/planners';
import type { Answer, Proposal } from '../planner/planner';
import type { Problem } from '../problem/problem';
import { compareDrafts, type Draft } from '../search/anneal';
import type { DiscTour } from '../search/reach/disc-tour';
import { walksOf } from '../search/warm-start';
import type { Dispatcher, Job } from '../threads/dispatcher';
import type { TaskInput, TaskOutput } from '../threads/tasks';
import type { AssignedWalk } from '../timetable/timetable';
import type { Shortlist } from './shortlist';
import type { Round } from './strategy';

/** Makes the jobs of a run of `best`, and keeps what one job finds for the next. Their plans go to the shortlist. */
export class BestJobs {
  private readonly random: Random;
  private shortestTour: number[] | undefined;
  /** Walks from other planners and from the last plan, which wait for their first annealing. */
  private readonly newcomers: AssignedWalk[][] = [];
  private shortestDiscTour: DiscTour | undefined;
  private drafts: Draft[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly dispatcher: Dispatcher,
    private readonly shortlist: Shortlist,
    private readonly seed: number,
  ) {
    this.random = new Random(seed);
  }

  /** The tour planner's own search. */
  tour(): Job {
    return this.tourJob({ seed: this.seed }, 1);
  }

  anotherTour(): Job {
    return this.tourJob({ seed: this.random.nextSeed() }, 1);
  }

  shorterTour(weight: number): Job {
    return this.tourJob({ seed: this.random.nextSeed(), tour: this.shortestTour }, weight);
  }

  paperPlanner(name: PaperPlannerName, weight: number): Job {
    const { shortlist } = this;
    const use = (answer: Answer): void => {
      if (!shortlist.admits(answer)) return;
      shortlist.addRival(answer);
      const worthAnnealing = answer.objective <= (shortlist.standing.tourObjective ?? Infinity);
      if (worthAnnealing) this.newcomers.push(walksOf(this.problem, answer.routes));
    };
    return this.dispatcher.job('planner', { name, seed: this.seed }, use, weight);
  }

  warmStart({ routes }: Plan): Job {
    const { shortlist } = this;
    const use = (starts: TaskOutput<'warmStart'>): void => {
      for (const { answer } of starts) shortlist.addRival(answer);
      const [wholeFleet] = starts;
      // A last plan that now breaks a limit is still a good start, unless it may have shared routes.
      if (wholeFleet && (!shortlist.separateRoutes || shortlist.admits(wholeFleet.answer)))
        this.newcomers.unshift(wholeFleet.walks);
    };
    return this.dispatcher.job('warmStart', routes, use, 0.01);
  }

  bound(weight: number): Job {
    const { standing } = this.shortlist;
    return this.dispatcher.job('bound', standing.objective, (bound) => standing.raiseBound(bound), weight);
  }

  /** A search for each of so many threads, the last of which may be a fraction. They share out the newcomers. */
  searches({ parents, tactics }: Pick<Round, 'parents' | 'tactics'>, threads: number): Job[] {
    const { shortlist } = this;
    const count = Math.ceil(threads);
    const newcomers = this.newcomers.splice(0);
    return Array.from({ length: count }, (_, thread) => {
      const generation = {
        seed: this.random.nextSeed(),
        tour: this.shortestTour,
        separateRoutes: shortlist.separateRoutes,
        newcomers: newcomers.filter((_, index) => index % count === thread),
        parents: this.drafts.slice(0, parents),
        tactics,
        toBeat: shortlist.standing.objective,
      };
      return this.dispatcher.job('evolve', generation, (found) => this.keep(found), Math.min(1, threads - thread));
    });
  }

  trim({ routes, objective }: Proposal): Job {
    return this.dispatcher.job('trim', { routes, limit: objective * (1 + 1e-12) }, (answer) =>
      this.shortlist.add(answer),
    );
  }

  /** A tour through every disc of reach: a new one, or else the shortest so far made shorter. */
  discTour(afresh: boolean, weight = 1): Job {
    const input = { seed: this.random.nextSeed(), from: afresh ? undefined : this.shortestDiscTour };
    const use = ({ tour, answer }: TaskOutput<'discTour'>): void => {
      this.shortlist.add(answer);
      if (tour.metres < (this.shortestDiscTour?.metres ?? Infinity)) this.shortestDiscTour = tour;
    };
    return this.dispatcher.job('discTour', input, use, weight);
  }

  polish({ routes }: Proposal): Job {
    return this.dispatcher.job('polish', routes, (answer) => this.shortlist.add(answer));
  }

  private keep({ drafts, answers }: TaskOutput<'evolve'>): void {
    for (const answer of answers) this.shortlist.add(answer);
    const ranked = [...this.drafts, ...drafts].sort(compareDrafts);
    this.drafts = ranked.filter((draft, rank) => rank === 0 || compareDrafts(ranked[rank - 1], draft) !== 0);
  }

  private tourJob(input: TaskInput<'tour'>, weight: number): Job {
    const { standing } = this.shortlist;
    const use = ({ tour, answer }: TaskOutput<'tour'>): void => {
      const objective = answer.kind === 'proposal' ? answer.objective : undefined;
      this.shortlist.addRival(answer);
      if ((objective ?? Infinity) <= (standing.tourObjective ?? Infinity))
        [this.shortestTour, standing.tourObjective] = [tour, objective];
    };
    return this.dispatcher.job('tour', input, use, weight);
  }
}
