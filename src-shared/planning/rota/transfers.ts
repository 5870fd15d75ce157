import { overrunOf, type RotaDraft } from './draft';
import { Opening, type OpeningJudge } from './openings';

/** A transfer's last part shares a sortie with others, for about this share of a round trip. */
const LAST_PART = 0.1;
/** A part this small is not worth a call. */
const LEAST_SECONDS = 1;

/** Seconds of a site's dwell that fit at an opening, in time and in storage. */
export function roomAt(draft: RotaDraft, site: number, { room, space }: Opening): number {
  if (space === Infinity) return room;
  const { share, sites } = draft.survey.problem;
  return sites[site].rate > 0 ? Math.min(room, (space * share[site]) / sites[site].rate) : room;
}

/** About what it costs to make so many seconds of a transfer in other sorties. */
function costOfRest(draft: RotaDraft, site: number, seconds: number): number {
  const { survey, endurance, storage, slots } = draft;
  const { share, sites, overhead } = survey.problem;
  const trip = survey.roundTrip[site];
  const longest = Math.min(endurance, slots[0].closes - slots[0].opens) - trip;
  const most = Math.min(longest, sites[site].rate > 0 ? (storage * share[site]) / sites[site].rate : Infinity);
  return most > 0 ? trip * (seconds / most + LAST_PART) + overhead[site] : Infinity;
}

function costOfOverrun(draft: RotaDraft, site: number, opening: Opening, dwell: number, bytes: number): number {
  const overload = bytes > opening.space ? (bytes - opening.space) / draft.storage : 0;
  const seconds = (opening.sortie?.seconds ?? draft.survey.roundTrip[site]) + dwell + 1;
  return draft.penalties.overrun * (overrunOf(dwell - opening.room) + overrunOf(overload * seconds));
}

/** What it adds to an opening's cost to take `gap` seconds of a site's traffic there, by overrunning or by splitting. */
export function costOfDwell(draft: RotaDraft, site: number, opening: Opening, gap: number): number {
  const { share, sites } = draft.survey.problem;
  const dwell = share[site] * gap;
  const bytes = sites[site].rate * gap;
  if (dwell <= opening.room && bytes <= opening.space) return 0;
  const whole = costOfOverrun(draft, site, opening, dwell, bytes);
  const room = roomAt(draft, site, opening);
  return room < LEAST_SECONDS ? whole : Math.min(whole, costOfRest(draft, site, dwell - room));
}

/** How much of a dwell to make at an opening. */
export function partAt(draft: RotaDraft, site: number, opening: Opening, dwell: number): number {
  const { share, sites } = draft.survey.problem;
  const room = roomAt(draft, site, opening);
  if (dwell <= room || room < LEAST_SECONDS) return dwell;
  const whole = costOfOverrun(draft, site, opening, dwell, (sites[site].rate * dwell) / share[site]);
  return whole <= costOfRest(draft, site, dwell - room) ? dwell : room;
}

/** Finds where the next part of a split transfer goes. It should follow the part before, while the buffer holds. */
export class PartChooser implements OpeningJudge {
  readonly best: Opening;
  private least = Infinity;
  private site = 0;
  private dwell = 0;
  private after = 0;
  private within = 0;

  constructor(private readonly draft: RotaDraft) {
    this.best = new Opening(draft.slots[0]);
  }

  /** `dwell` is what is left of a transfer that began at `after`. */
  begin(site: number, dwell: number, after: number): void {
    const allowed = this.draft.buffers.allowed[site];
    const isLoose = allowed >= this.draft.terms.frame.period;
    [this.site, this.dwell, this.after, this.least] = [site, dwell, after, Infinity];
    this.within = isLoose ? Infinity : Math.max(0, allowed - dwell / this.draft.survey.problem.share[site]);
  }

  ceiling(): number {
    return this.least;
  }

  offer(opening: Opening): void {
    const { draft, site } = this;
    const { period } = draft.terms.frame;
    const wait = opening.start - this.after + (opening.start < this.after ? period : 0);
    const cost =
      opening.cost +
      costOfDwell(draft, site, opening, this.dwell / draft.survey.problem.share[site]) +
      draft.penalties.late * Math.max(0, wait - this.within) +
      // Of equal openings, the soonest.
      (1e-3 * wait) / period;
    if (cost >= this.least) return;
    this.least = cost;
    this.best.copy(opening);
  }
}
