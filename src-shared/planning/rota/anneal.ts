import type { Budget } from '../../common/budget';
import { Random } from '../../common/random';
import { Descent } from './descent';
import { RotaDraft, type Penalties, type RotaTerms } from './draft';
import { RotaMoves } from './moves';
import { load, save, type SavedRota } from './saved';
import type { RotaSurvey } from './survey';

/** One run of the search. */
export interface RotaRun {
  terms: RotaTerms;
  /** The objective that no site may pass. */
  limit: number;
  /** With this, it seeks the lowest peak: each time that it keeps its limit, it lowers it by `step`, down to `floor`. */
  descent?: { step: number; floor: number };
  from?: SavedRota;
  /** From 0 to 1: how far it may stray at first. */
  heat: number;
  seed: number;
}

/** Temperatures, as shares of the mean time between two stops. */
const TEMPERATURE = { first: 0.3, last: 0.01 };
const STEPS_IN_A_MOVE = 30;
/** Every so many moves, a penalty rises if its limit was kept for less than this share of them, and otherwise falls. */
const ADAPTATION = { moves: 100, kept: 0.3, rise: 1.15, fall: 0.9 };
const PENALTY_RANGE = { overrun: [0.5, 200], late: [0.02, 200] } as const;
/** In a descent the limit is mostly out of reach, and a penalty that rose without end would freeze the search. */
const DESCENT_RANGE = { overrun: [1, 60], late: [0.1, 10] } as const;
/** A site whose calls are later than this share of its gap gets new ones at once. Less may need only a change of time. */
const FAR_TOO_LATE = 0.05;
const RESCUE = { passes: 8, mostSites: 40, lowering: 0.015 };
/** With more sites than this, a first rota takes so long to build that it is given up when the time is. */
const ALWAYS_BUILT = 2000;

/** Anneals a rota towards the least time away that keeps a limit. Excess is allowed on the way, at a price. */
class Annealer {
  private best: SavedRota | undefined;
  /** That of the best, once it keeps a limit that will not be lowered. */
  private leastEffort = Infinity;
  private readonly random: Random;
  private readonly draft: RotaDraft;
  private readonly moves: RotaMoves;
  private readonly descent: Descent | undefined;

  constructor(
    survey: RotaSurvey,
    private readonly run: RotaRun,
    private readonly budget: Budget,
  ) {
    this.random = new Random(run.seed);
    this.draft = new RotaDraft(survey, run.terms);
    this.moves = new RotaMoves(this.draft, this.random);
    this.descent = run.descent && new Descent(run.limit, run.descent.step, run.descent.floor);
  }

  search(): SavedRota | undefined {
    const { draft, run, budget, random } = this;
    const { problem } = draft.survey;
    draft.aimAt(run.limit);
    if (!this.mend(run.from ? load(draft, run.from) : problem.siteIndexes())) return undefined;
    this.aimAt(run.limit);
    this.record();

    const transfers = run.terms.frame.period * problem.share.reduce((sum, share) => sum + share, 0);
    const coldest = TEMPERATURE.last * Math.max(1, (draft.away - transfers) / draft.callCount);
    const cooling = (TEMPERATURE.first / TEMPERATURE.last) ** run.heat;
    while (!budget.exhausted) {
      const temperature = coldest * cooling ** (1 - budget.fractionUsed);
      let { cost, overrun, late } = draft;
      const kept = { overrun: 0, late: 0 };
      for (let move = 0; move < ADAPTATION.moves && this.spend(); move++) {
        this.moves.any();
        draft.score();
        if (draft.cost < cost - temperature * Math.log(1 - random.next())) {
          draft.keep();
          this.record();
          ({ cost, overrun, late } = draft);
        } else draft.undo();
        if (overrun === 0) kept.overrun++;
        if (late === 0) kept.late++;
      }
      this.adapt(kept);
    }
    if (!this.best) this.rescue();
    return this.best;
  }

  /** A run too short to cool may still be a little late somewhere. Calls that aim below the limit have room for that. */
  private rescue(): void {
    const { draft, descent, run } = this;
    const { buffers, callsAt, survey } = draft;
    const limit = descent?.limit ?? run.limit;
    const isTroubled = (site: number): boolean =>
      buffers.late[site] + buffers.crowded[site] > 0 || callsAt[site].some(({ sortie }) => sortie.slot.overrun > 0);
    draft.penalties.overrun = PENALTY_RANGE.overrun[1];
    for (let pass = 1; pass <= RESCUE.passes && !this.best; pass++) {
      const sites = this.random.shuffle(survey.problem.siteIndexes().filter(isTroubled)).slice(0, RESCUE.mostSites);
      draft.aimAt(limit * (1 - RESCUE.lowering * pass));
      this.mend(sites);
      draft.aimAt(limit);
      draft.score();
      this.record();
    }
  }

  private spend(): boolean {
    const { steps } = this.draft;
    this.draft.steps = 0;
    return this.budget.spend(STEPS_IN_A_MOVE + steps);
  }

  private adapt(kept: Penalties): void {
    const { draft, descent } = this;
    const isDescending = descent !== undefined && this.leastEffort === Infinity;
    for (const kind of ['overrun', 'late'] as const) {
      const [least, most] = (isDescending ? DESCENT_RANGE : PENALTY_RANGE)[kind];
      const factor = kept[kind] < ADAPTATION.kept * ADAPTATION.moves ? ADAPTATION.rise : ADAPTATION.fall;
      draft.penalties[kind] = Math.min(most, Math.max(least, draft.penalties[kind] * factor));
    }
    if (isDescending && descent.ease(this.best?.peak, this.budget.fractionUsed)) this.aimAt(descent.limit);
    draft.score();
  }

  private record(): void {
    const { draft, descent } = this;
    if (draft.overrun > 0) return;
    if (draft.late === 0 && (!descent || descent.isAtFloor)) {
      if (draft.effort < this.leastEffort - 1e-6) [this.best, this.leastEffort] = [save(draft), draft.effort];
    } else if (descent && this.leastEffort === Infinity) {
      const { peak } = draft;
      if (peak < (this.best?.peak ?? Infinity) * (1 - 1e-6)) this.best = save(draft);
      if (!descent.isReachedBy(peak)) return;
      descent.succeed(peak, this.budget.fractionUsed);
      this.aimAt(descent.limit);
    }
  }

  private aimAt(limit: number): void {
    const { draft } = this;
    const { allowed, late } = draft.buffers;
    draft.aimAt(limit);
    draft.score();
    this.mend(draft.survey.problem.siteIndexes().filter((site) => late[site] > FAR_TOO_LATE * allowed[site]));
    draft.score();
  }

  /** Gives some sites new calls, the most urgent and then the farthest first. Says whether it got through them. */
  private mend(sites: number[]): boolean {
    const { draft } = this;
    const { survey, buffers } = draft;
    sites.sort((a, b) => buffers.allowed[a] - buffers.allowed[b] || survey.roundTrip[b] - survey.roundTrip[a]);
    draft.keep();
    for (const site of sites) {
      if (!this.spend() && sites.length > ALWAYS_BUILT) return false;
      this.moves.rebuild([site]);
      draft.keep();
    }
    return true;
  }
}

/** The best rota found that keeps the limit. In a descent it is the one with the lowest peak, whatever the limit. */
export function annealRota(survey: RotaSurvey, run: RotaRun, budget: Budget): SavedRota | undefined {
  return new Annealer(survey, run, budget).search();
}
