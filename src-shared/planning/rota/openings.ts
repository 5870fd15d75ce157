import type { Random } from '../../common/random';
import { bytesOf, overrunOf, type RotaDraft } from './draft';
import type { Call, Slot, Sortie } from './parts';

/** Up to so many stops in a rota, every leg is tried. Past that, only those beside a site's neighbours and the base. */
const MOST_TRIED_WHOLLY = 700;
/** The chance that a leg is overlooked, so that the same ruin is not always mended in the same way. */
const BLINK = 0.02;
/** A site that needs a call only in so many shifts is offered about so many of the empty ones in that time. */
const EMPTY_SHIFTS_OFFERED = 24;

/** The most times within one shift at which a sortie of its own is offered. */
const MOST_BETWEEN = 64;

/** A place in a rota where a site could get a call. One object is reused for all that are looked at. */
export class Opening {
  /** Undefined for a sortie of its own. */
  sortie: Sortie | undefined = undefined;
  /** The call that it comes before, if any. */
  beforeCall: Call | undefined = undefined;
  /** For a sortie of its own: the sortie that it comes before, if any. */
  beforeSortie: Sortie | undefined = undefined;
  lateness = 0;
  spot = 0;
  /** When data would begin to flow, with no dwell. */
  start = 0;
  /** With no dwell. */
  cost = 0;
  /** Seconds of dwell that fit. */
  room = 0;
  /** Bytes that fit. */
  space = 0;
  /** Whether it is the very first call of its shift (−1), or the very last (1). */
  edge = 0;

  constructor(public slot: Slot) {}

  copy(other: Opening): void {
    this.slot = other.slot;
    this.sortie = other.sortie;
    this.beforeCall = other.beforeCall;
    this.beforeSortie = other.beforeSortie;
    this.lateness = other.lateness;
    this.spot = other.spot;
    this.start = other.start;
    this.cost = other.cost;
    this.room = other.room;
    this.space = other.space;
  }
}

export interface OpeningJudge {
  /** The cost that an opening in a slot must beat to be of any use. */
  ceiling(slot: Slot): number;
  offer(opening: Opening): void;
}

/** Lists the openings for one site. */
export class OpeningFinder {
  private readonly opening: Opening;
  private site = 0;

  constructor(
    private readonly draft: RotaDraft,
    private readonly random: Random,
  ) {
    this.opening = new Opening(draft.slots[0]);
  }

  /** `ferry` is the only one to look at, or −1 for any. */
  find(site: number, ferry: number, judge: OpeningJudge): void {
    const { draft, random } = this;
    const { slots, terms, buffers } = draft;
    this.site = site;
    const wholly = draft.callCount <= MOST_TRIED_WHOLLY;
    const shiftsInGap = terms.frame.shifts.length * Math.min(1, buffers.allowed[site] / terms.frame.period);
    const stride = Math.ceil(shiftsInGap / EMPTY_SHIFTS_OFFERED);
    const phase = random.below(stride);
    let emptyIn = -1;
    for (const slot of slots) {
      if (ferry >= 0 && slot.ferry !== ferry) continue;
      if (slot.sorties.length === 0) {
        // Idle ferries are alike, and the first is the cheapest.
        const followsWork = stride > 1 && slots[slot.shift * terms.ferries - terms.ferries]?.sorties.length > 0;
        if (emptyIn === slot.shift || (slot.shift % stride !== phase && !followsWork)) continue;
        emptyIn = slot.shift;
      }
      for (const sortie of slot.sorties) {
        const step = wholly ? 1 : sortie.calls.length;
        for (let index = 0; index <= sortie.calls.length; index += step) this.onLeg(sortie, index, judge);
      }
      this.alone(slot, judge);
    }
    draft.steps += slots.length / 4;
    if (wholly) return;
    for (const neighbour of draft.survey.neighboursOf(site)) {
      for (const call of draft.callsAt[neighbour]) {
        if (ferry >= 0 && call.sortie.slot.ferry !== ferry) continue;
        const index = call.sortie.calls.indexOf(call);
        this.onLeg(call.sortie, index, judge);
        this.onLeg(call.sortie, index + 1, judge);
      }
    }
  }

  private onLeg(sortie: Sortie, index: number, judge: OpeningJudge): void {
    const { draft, site, opening } = this;
    const { survey } = draft;
    const { calls, slot } = sortie;
    const before = index > 0 ? calls[index - 1] : undefined;
    const after = index < calls.length ? calls[index] : undefined;
    draft.steps++;
    if (before?.site === site || after?.site === site) return;
    const from = before ? before.spot : survey.home;
    const to = after ? after.spot : survey.home;
    const overhead = survey.problem.overhead[site];
    const direct = survey.seconds(from, to) - overhead;
    let spot = site;
    let added = survey.seconds(site, from) + survey.seconds(site, to) - direct;
    if (added - 2 * survey.spread[site] >= judge.ceiling(slot) || this.random.next() < BLINK) return;
    if (survey.spread[site] > 0) {
      for (const other of survey.spotsOf[site]) {
        const by = survey.seconds(from, other) + survey.seconds(to, other) - direct;
        if (by >= added) continue;
        added = by;
        spot = other;
      }
      draft.steps += survey.spotsOf[site].length / 4;
    }
    const battery = draft.endurance - sortie.seconds;
    const overrun = overrunOf(added - Math.max(0, slot.spare)) + overrunOf(added - Math.max(0, battery));
    const leaves = before ? before.start + before.dwell : sortie.leaves;
    opening.slot = slot;
    opening.sortie = sortie;
    opening.beforeCall = after;
    opening.lateness = sortie.lateness;
    opening.spot = spot;
    opening.start =
      leaves + survey.seconds(from, spot) + overhead - sortie.lateness * Math.min(added, Math.max(0, slot.spare));
    opening.cost = added + draft.penalties.overrun * overrun;
    opening.room = Math.max(0, Math.min(slot.spare, battery) - added);
    opening.space = draft.storage === Infinity ? Infinity : Math.max(0, draft.storage - bytesOf(sortie));
    opening.edge = 0;
    if (!before && sortie.lateness === 0 && sortie === slot.sorties[0]) opening.edge = -1;
    if (!after && sortie.lateness === 1 && sortie === slot.sorties[slot.sorties.length - 1]) opening.edge = 1;
    judge.offer(opening);
  }

  /** Sorties of its own: first in the slot, last, and at some time between. */
  private alone(slot: Slot, judge: OpeningJudge): void {
    const { draft, site, opening, random } = this;
    const { survey } = draft;
    const { sorties } = slot;
    const trip = survey.roundTrip[site];
    const added = trip + (sorties.length > 0 ? survey.turnaround : 0);
    const overrun = overrunOf(added - Math.max(0, slot.spare)) + overrunOf(trip - draft.endurance);
    const cost = trip + draft.penalties.overrun * overrun + (sorties.length > 0 ? 0 : draft.shiftCost(slot));
    if (cost >= judge.ceiling(slot)) return;
    opening.slot = slot;
    opening.sortie = undefined;
    opening.spot = survey.nearestHome[site];
    opening.cost = cost;
    opening.room = Math.max(0, Math.min(slot.spare - added, draft.endurance - trip));
    opening.space = draft.storage;

    const spare = Math.max(0, slot.spare - added);
    const between = Math.min(MOST_BETWEEN, Math.ceil((4 * (slot.closes - slot.opens)) / draft.buffers.allowed[site]));
    let index = 0;
    let flows = slot.opens + (trip + survey.problem.overhead[site]) / 2;
    const phase = random.next();
    for (let step = -1; step <= between; step++) {
      const wanted = step < 0 ? 0 : step === between ? 1 : (step + phase) / between;
      const time = slot.opens + wanted * (slot.closes - slot.opens);
      for (; index < sorties.length && (wanted === 1 || sorties[index].leaves < time); index++)
        flows += sorties[index].seconds + survey.turnaround;
      const least = index > 0 ? sorties[index - 1].lateness : 0;
      const most = index < sorties.length ? sorties[index].lateness : 1;
      opening.beforeSortie = index < sorties.length ? sorties[index] : undefined;
      opening.lateness = Math.min(most, Math.max(least, wanted));
      opening.start = flows + opening.lateness * spare;
      opening.edge = step < 0 ? -1 : step === between ? 1 : 0;
      judge.offer(opening);
    }
    draft.steps += between + 2;
  }
}
