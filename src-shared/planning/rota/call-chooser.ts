import type { Random } from '../../common/random';
import type { RotaDraft } from './draft';
import { Opening, type OpeningJudge } from './openings';
import type { Slot } from './parts';
import { costOfDwell } from './transfers';

/** A site that waits longer than so many shifts' lengths gets one opening in a shift, and any other at least three. */
const TIME_OF_DAY_MATTERS = 48;
const MOST_BANDS = 64;

/** An opening, and the seconds since the call before it. */
export interface ChosenCall {
  opening: Opening;
  gap: number;
}

/**
 * Chooses all of a site's calls at once. Each shift is cut into bands of time, which keep their cheapest opening. The
 * calls are then a shortest cycle through those, on which a gap that is too long pays for it.
 */
export class CallChooser implements OpeningJudge {
  private readonly kept: Opening[] = [];
  private scores = new Float64Array(0);
  private ceilings: Float64Array;
  private site = 0;
  private bands = 1;
  /** Whether the first and last moments of a shift have bands of their own. */
  private edges = 0;
  private typicalGap = 0;
  private openings: Opening[] = [];
  private costs = new Float64Array(0);
  private ends = new Float64Array(0);
  private previous = new Int32Array(0);

  constructor(
    private readonly draft: RotaDraft,
    private readonly random: Random,
  ) {
    this.ceilings = new Float64Array(draft.terms.frame.shifts.length);
  }

  begin(site: number): void {
    const { frame } = this.draft.terms;
    const allowed = this.draft.buffers.allowed[site];
    const length = frame.shifts[0].closes - frame.shifts[0].opens;
    const isLoose = allowed >= frame.period || allowed > TIME_OF_DAY_MATTERS * length;
    this.site = site;
    this.typicalGap = frame.period / Math.max(1, Math.ceil(frame.period / allowed));
    this.edges = !isLoose && allowed < frame.longestTimeOff + 2 * length ? 1 : 0;
    this.bands = isLoose ? 1 : Math.min(MOST_BANDS, Math.max(3, Math.ceil((4 * length) / allowed))) + 2 * this.edges;
    const size = this.bands * frame.shifts.length;
    while (this.kept.length < size) this.kept.push(new Opening(this.draft.slots[0]));
    if (this.scores.length < size) {
      [this.scores, this.costs, this.ends] = [size, size + 1, size + 1].map((count) => new Float64Array(count));
      this.previous = new Int32Array(size + 1);
    }
    this.scores.fill(Infinity, 0, size);
    this.ceilings.fill(Infinity);
  }

  ceiling(slot: Slot): number {
    return this.ceilings[slot.shift];
  }

  offer(opening: Opening): void {
    const { bands, edges, scores } = this;
    const { opens, closes, shift } = opening.slot;
    const inner = bands - 2 * edges;
    let band =
      edges + Math.max(0, Math.min(inner - 1, Math.floor((inner * (opening.start - opens)) / (closes - opens))));
    if (edges === 1 && opening.edge !== 0) band = opening.edge < 0 ? 0 : bands - 1;
    const score = opening.cost + costOfDwell(this.draft, this.site, opening, this.typicalGap);
    if (score >= scores[shift * bands + band]) return;
    scores[shift * bands + band] = score;
    this.kept[shift * bands + band].copy(opening);
    let ceiling = 0;
    for (let each = shift * bands; each < (shift + 1) * bands; each++) ceiling = Math.max(ceiling, scores[each]);
    this.ceilings[shift] = ceiling;
  }

  /** In order of time, from any one of them. */
  choose(): ChosenCall[] {
    const { draft, scores } = this;
    const { period, shifts } = draft.terms.frame;
    const openings: Opening[] = [];
    let cheapest = -1;
    for (let band = 0; band < this.bands * shifts.length; band++) {
      if (scores[band] === Infinity) continue;
      openings.push(this.kept[band]);
      if (cheapest < 0 || scores[band] < scores[cheapest]) cheapest = band;
    }
    if (draft.buffers.allowed[this.site] >= period && draft.storage === Infinity)
      return [{ opening: this.kept[cheapest], gap: period }];
    this.openings = openings.sort((a, b) => a.start - b.start);
    // A cycle needs a call to begin with. One from the middle of a first cycle is nearly always on the best.
    const first = this.cycleFrom(
      this.random.next() < 0.5 ? openings.indexOf(this.kept[cheapest]) : this.random.below(openings.length),
    );
    return first.length < 2 ? first : this.cycleFrom(openings.indexOf(first[(first.length - 1) >> 1].opening));
  }

  private cycleFrom(anchor: number): ChosenCall[] {
    const { draft, site, openings, costs, ends, previous } = this;
    const { period } = draft.terms.frame;
    const { share } = draft.survey.problem;
    const allowed = draft.buffers.allowed[site];
    const count = openings.length;
    const timeOf = (step: number): number =>
      anchor + step < count ? openings[anchor + step].start : openings[anchor + step - count].start + period;
    const hasDemand = share[site] > 0 || draft.storage < Infinity;
    const farthest =
      allowed * (1 + share[site]) + 0.1 * Math.min(allowed, openings[0].slot.closes - openings[0].slot.opens);

    costs[0] = 0;
    ends[0] = timeOf(0) + (1 - openings[anchor].lateness) * share[site] * this.typicalGap;
    for (let step = 1; step <= count; step++) {
      const opening = openings[(anchor + step) % count];
      const time = timeOf(step);
      let least = Infinity;
      let from = step - 1;
      for (; from >= 0; from--) {
        const gap = time - timeOf(from);
        if (gap > farthest && least < Infinity && time - timeOf(from + 1) > 0) {
          // The first that is out of range may still be the only one that is a night away.
          if (timeOf(from + 1) - timeOf(from) < allowed / 2 || gap > 2 * farthest) break;
        }
        const late = time - opening.lateness * share[site] * gap - ends[from] - allowed;
        let cost = costs[from] + (late > 0 ? draft.penalties.late * late : 0);
        if (cost >= least) continue;
        if (hasDemand) cost += costOfDwell(draft, site, opening, gap);
        if (cost >= least) continue;
        least = cost;
        previous[step] = from;
        ends[step] = time + (1 - opening.lateness) * share[site] * gap;
      }
      costs[step] = least + opening.cost;
      draft.steps += (step - from) / 4;
    }
    const chosen: ChosenCall[] = [];
    for (let step = count; step > 0; step = previous[step])
      chosen.push({ opening: openings[(anchor + step) % count], gap: timeOf(step) - timeOf(previous[step]) });
    return chosen.reverse();
  }
}
