import type { Answer, Proposal } from '../planner';
import type { Standing } from '../standing';

/** Among plans whose peaks are this close, the one with the fewest stops wins. */
const AS_GOOD = 1.005;
const ROUNDING = 1 + 1e-12;

const stopsIn = ({ routes }: Proposal): number => routes.reduce((sum, route) => sum + route.stops.length, 0);

/** The plans that are about as good as the best one. */
export class Shortlist {
  private proposals: Proposal[] = [];
  private rivalObjective = Infinity;

  constructor(
    private readonly standing: Standing,
    private readonly separateRoutes: boolean,
  ) {}

  admits(answer: Answer): boolean {
    return (
      !this.separateRoutes || (answer.kind === 'proposal' && answer.routes.every((route) => route.offsets.length === 1))
    );
  }

  add(answer: Answer): void {
    if (answer.kind === 'proposal' && !this.admits(answer)) return;
    this.standing.consider(answer);
    if (answer.kind !== 'proposal') return;
    this.proposals = [...this.proposals, answer].filter(
      ({ objective }) => objective <= this.standing.objective * AS_GOOD,
    );
  }

  /** Adds another planner's plan, or an earlier one. Fewer stops are no reason to do worse than that. */
  addRival(answer: Answer): void {
    this.add(answer);
    if (answer.kind === 'proposal' && this.admits(answer))
      this.rivalObjective = Math.min(this.rivalObjective, answer.objective);
  }

  simplest(): Proposal | undefined {
    const limit = this.standing.provenOptimal ? this.standing.objective : this.rivalObjective;
    return this.proposals
      .filter(({ objective }) => objective <= limit * ROUNDING)
      .sort((a, b) => stopsIn(a) - stopsIn(b) || a.objective - b.objective)[0];
  }
}
