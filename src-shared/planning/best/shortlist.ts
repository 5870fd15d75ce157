import { sharesRoutes, stopCount } from '../../plan/ferries';
import type { Answer, Proposal } from '../planner/planner';
import type { Standing } from '../planner/standing';

/** Among plans whose peaks are this close, the one with the fewest stops wins. */
const AS_GOOD = 1.005;
const ROUNDING = 1 + 1e-12;

/** The plans that are about as good as the best one. */
export class Shortlist {
  private proposals: Proposal[] = [];
  private rivalObjective = Infinity;

  constructor(
    readonly standing: Standing,
    readonly separateRoutes: boolean,
  ) {}

  /** Whether the answer is a plan of the kind that was asked for. */
  admits(answer: Answer): answer is Proposal {
    if (answer.kind !== 'proposal') return false;
    return !this.separateRoutes || !sharesRoutes(answer);
  }

  add(answer: Answer): void {
    if (answer.kind !== 'proposal') return this.standing.consider(answer);
    if (!this.admits(answer)) return;
    this.standing.consider(answer);
    this.proposals = [...this.proposals, answer].filter(
      ({ objective }) => objective <= this.standing.objective * AS_GOOD,
    );
  }

  /** Adds another planner's plan, or an earlier one. The plan that is chosen never has a higher peak than these. */
  addRival(answer: Answer): void {
    this.add(answer);
    if (this.admits(answer)) this.rivalObjective = Math.min(this.rivalObjective, answer.objective);
  }

  /** Lowest peak first. */
  leaders(count: number): Proposal[] {
    const ranked = this.proposals.toSorted((a, b) => a.objective - b.objective);
    return ranked.filter(({ objective }, rank) => objective !== ranked[rank - 1]?.objective).slice(0, count);
  }

  simplest(): Proposal | undefined {
    const limit = this.standing.provenOptimal ? this.standing.objective : this.rivalObjective;
    return this.proposals
      .filter(({ objective }) => objective <= limit * ROUNDING)
      .sort((a, b) => stopCount(a.routes) - stopCount(b.routes) || a.objective - b.objective)[0];
  }
}
