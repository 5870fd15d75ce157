import { planVersion, type Plan } from '../../plan/schema';
import type { PlannerName, PlanOutcome } from './options';
import type { Answer, Proposal, Refusal } from './planner';

/** A bound this close to the objective differs from it only by rounding. */
const PROVEN = 1 - 1e-9;

/** The best that a run has found and proven so far. */
export class Standing {
  best: Proposal | undefined;
  lowerBound = 0;
  tourObjective: number | undefined;
  private refusal: Refusal = {
    kind: 'not-found',
    reason: 'No plan was found in the time allowed, though one may exist.',
  };

  constructor(private readonly planner: PlannerName) {}

  get objective(): number {
    return this.best?.objective ?? Infinity;
  }

  get provenOptimal(): boolean {
    return this.best !== undefined && this.lowerBound >= this.best.objective * PROVEN;
  }

  /** Keeps a plan that is at least as good as the best, and the latest reason for having none. */
  consider(answer: Answer): void {
    if (answer.kind !== 'proposal') {
      this.refusal = answer;
      return;
    }
    this.raiseBound(answer.lowerBound ?? 0);
    const [duty, least] = [answer.duty ?? Infinity, this.best?.duty ?? Infinity];
    if (duty === least ? answer.objective <= this.objective : duty < least) this.best = answer;
  }

  raiseBound(bound: number): void {
    this.lowerBound = Math.max(this.lowerBound, bound);
  }

  plan(): Plan | undefined {
    if (!this.best) return undefined;
    const { routes, objective, guarantee, notes, hierarchy, dutyByFill } = this.best;
    const lowerBound = this.provenOptimal ? objective : this.lowerBound;
    const { planner, tourObjective } = this;
    return {
      format: 'ferrydeck-plan',
      version: planVersion(routes),
      planner,
      objective,
      lowerBound,
      tourObjective,
      guarantee,
      notes,
      routes,
      hierarchy,
      dutyByFill,
    };
  }

  outcome(): PlanOutcome {
    const plan = this.plan();
    return plan ? { kind: 'planned', plan } : this.refusal;
  }
}
