import type { Frame } from '../problem/frame';
import { Buffers } from './buffers';
import { Call, Slot, type Sortie } from './parts';
import type { RotaSurvey } from './survey';

/** What a rota must keep to, beside its mission. */
export interface RotaTerms {
  frame: Frame;
  ferries: number;
  /** No two ferries call at one site. */
  separateRoutes: boolean;
  maxStops: number;
  /** Buffers stay clear of overflow where they can, however high the limit on the peak. */
  guardsBuffers?: boolean;
  /** The share of each shift and battery that is held back, since true legs may be longer than the search's. */
  margin: number;
}

/** What a second of each kind of excess costs, in seconds of travel. */
export interface Penalties {
  overrun: number;
  late: number;
}

/** A shift with any work costs this share of its length, and more for each further ferry. That gathers days off. */
const SHIFT_COST = { ofLength: 0.002, mostSeconds: 100, forEachFerry: 0.25 };
/** Seconds of overrun that a stop too many counts for. */
const STOP_OVERRUN = 600;
const ROUNDING = 1e-7;

/** Any overrun counts for this many seconds more. Otherwise a long rota would always have some too small to mend. */
const LEAST_OVERRUN = 3;

export function overrunOf(excess: number): number {
  return excess > ROUNDING ? excess + LEAST_OVERRUN : 0;
}

interface SavedSlot {
  slot: Slot;
  sorties: { sortie: Sortie; calls: Call[]; lateness: number }[];
}

/** A rota under change. Each change is scored by what it touched, and can be undone. */
export class RotaDraft {
  /** By shift, and then by ferry. */
  readonly slots: Slot[];
  readonly callsAt: Call[][];
  readonly buffers: Buffers;
  readonly endurance: number;
  readonly storage: number;
  readonly penalties: Penalties = { overrun: 20, late: 2 };
  /** Seconds away from the base in one period. */
  away = 0;
  overrun = 0;
  late = 0;
  callCount = 0;
  /** Work done since it was last read. */
  steps = 0;
  private shiftCosts = 0;
  private slotOverrun = 0;
  private crowded = 0;
  private readonly stopsOf: Int32Array;
  private change = 0;
  private savedSlots: SavedSlot[] = [];
  private readonly savedCalls = new Map<number, Call[]>();
  private readonly stale: number[] = [];
  private readonly isStale: Uint8Array;

  constructor(
    readonly survey: RotaSurvey,
    readonly terms: RotaTerms,
  ) {
    const { problem } = survey;
    const { frame, ferries, margin } = terms;
    this.slots = frame.shifts.flatMap(({ opens, closes }, shift) =>
      Array.from({ length: ferries }, (_, ferry) => new Slot(ferry, shift, opens, closes)),
    );
    for (const slot of this.slots) slot.spare *= 1 - margin;
    this.callsAt = problem.sites.map(() => []);
    this.buffers = new Buffers(survey, frame.period, problem.mission.fillLimit !== undefined);
    this.endurance = (problem.fleet.endurance ?? Infinity) * (1 - margin);
    this.storage = (problem.fleet.storage ?? Infinity) * (1 - margin);
    this.stopsOf = new Int32Array(ferries);
    this.isStale = new Uint8Array(problem.size);
  }

  get cost(): number {
    return this.away + this.shiftCosts + this.penalties.overrun * this.overrun + this.penalties.late * this.late;
  }

  /** The cost of a rota that breaks no limit. */
  get effort(): number {
    return this.away + this.shiftCosts;
  }

  get peak(): number {
    let peak = 0;
    for (const each of this.buffers.peak) if (each > peak) peak = each;
    return peak;
  }

  /** Sets the objective that no site may pass. */
  aimAt(limit: number): void {
    this.survey.problem.sites.forEach((_, site) => {
      this.buffers.allowed[site] = this.survey.allowedLevel(site, limit, this.terms.guardsBuffers);
      this.touch(site);
    });
  }

  shiftCost({ opens, closes, ferry }: Slot): number {
    return (
      Math.min(SHIFT_COST.mostSeconds, SHIFT_COST.ofLength * (closes - opens)) * (1 + SHIFT_COST.forEachFerry * ferry)
    );
  }

  /** Call this before changing a slot's sorties, and `retime` after. */
  open(slot: Slot): void {
    if (slot.savedIn === this.change) return;
    slot.savedIn = this.change;
    const sorties = slot.sorties.map((sortie) => ({ sortie, calls: sortie.calls.slice(), lateness: sortie.lateness }));
    this.savedSlots.push({ slot, sorties });
  }

  /** Puts a new call at an index of a sortie whose slot is open. */
  addCall(sortie: Sortie, index: number, site: number, spot: number, dwell: number): void {
    const call = new Call(site, spot, dwell, sortie);
    sortie.calls.splice(index, 0, call);
    this.ownCalls(site).push(call);
  }

  /** The same call from another spot. Its slot must be open. */
  moveCall(sortie: Sortie, index: number, spot: number): void {
    const old = sortie.calls[index];
    const calls = this.ownCalls(old.site);
    calls[calls.indexOf(old)] = sortie.calls[index] = new Call(old.site, spot, old.dwell, sortie);
  }

  /** Takes out every call at some sites. */
  remove(sites: readonly number[]): void {
    const touched = new Set<Slot>();
    for (const site of sites) {
      const calls = this.ownCalls(site);
      for (const call of calls) {
        const { slot, calls: others } = call.sortie;
        this.open(slot);
        others.splice(others.indexOf(call), 1);
        touched.add(slot);
      }
      calls.length = 0;
    }
    for (const slot of touched) this.retime(slot);
  }

  retime(slot: Slot): void {
    const { survey, endurance } = this;
    const { home, turnaround, problem } = survey;
    const { overhead } = problem;
    this.count(slot, -1);
    if (slot.sorties.some(({ calls }) => calls.length === 0))
      slot.sorties = slot.sorties.filter(({ calls }) => calls.length > 0);
    slot.away = slot.overrun = slot.stops = 0;
    for (const sortie of slot.sorties) {
      let clock = 0;
      let spot = home;
      let site = -1;
      for (const call of sortie.calls) {
        // Two calls in a row at one site should be one.
        if (call.site === site) slot.overrun += LEAST_OVERRUN;
        site = call.site;
        call.start = clock + survey.seconds(spot, call.spot) + overhead[call.site];
        call.sortie = sortie;
        clock = call.start + call.dwell;
        spot = call.spot;
      }
      sortie.slot = slot;
      sortie.seconds = clock + survey.seconds(spot, home);
      slot.away += sortie.seconds;
      slot.stops += sortie.calls.length + 1;
      slot.overrun += overrunOf(sortie.seconds - endurance);
    }
    const busy = slot.away + turnaround * Math.max(0, slot.sorties.length - 1);
    slot.spare = (slot.closes - slot.opens) * (1 - this.terms.margin) - busy;
    slot.overrun += overrunOf(-slot.spare);

    let clock = slot.opens;
    const slack = Math.max(0, slot.closes - slot.opens - busy);
    for (const sortie of slot.sorties) {
      sortie.leaves = clock + sortie.lateness * slack;
      for (const call of sortie.calls) {
        call.start += sortie.leaves;
        this.touch(call.site);
      }
      clock += sortie.seconds + turnaround;
    }
    this.count(slot, 1);
    this.steps += slot.stops;
  }

  /** Brings the totals up to date. Every site must have a call. */
  score(): void {
    const { buffers } = this;
    for (const site of this.stale) {
      this.isStale[site] = 0;
      this.late -= buffers.late[site];
      this.crowded -= buffers.crowded[site];
      buffers.play(site, this.callsAt[site]);
      this.late += buffers.late[site];
      this.crowded += buffers.crowded[site];
      this.steps += 1 + this.callsAt[site].length;
    }
    this.stale.length = 0;
    // Sums that are added to and taken from do not come back to exactly 0.
    if (this.late < 1e-6) this.late = 0;
    if (this.crowded < 1e-6) this.crowded = 0;
    if (this.slotOverrun < ROUNDING) this.slotOverrun = 0;
    this.overrun = this.slotOverrun + this.crowded + this.overloads();
    if (this.terms.maxStops < Infinity)
      for (const stops of this.stopsOf) this.overrun += STOP_OVERRUN * Math.max(0, stops - this.terms.maxStops);
  }

  keep(): void {
    this.change++;
    this.savedSlots = [];
    this.savedCalls.clear();
  }

  /** Goes back to the last `keep`. The totals are stale until the next `score`. */
  undo(): void {
    for (const [site, calls] of this.savedCalls) {
      this.callsAt[site] = calls;
      this.touch(site);
    }
    for (const { slot, sorties } of this.savedSlots) {
      slot.sorties = sorties.map(({ sortie, calls, lateness }) => {
        sortie.calls = calls;
        sortie.lateness = lateness;
        return sortie;
      });
    }
    for (const { slot } of this.savedSlots) this.retime(slot);
    this.keep();
  }

  /** Bytes beyond the storage count as the same share of their sortie's length. */
  private overloads(): number {
    if (this.storage === Infinity) return 0;
    let overrun = 0;
    for (const slot of this.slots) {
      for (const sortie of slot.sorties) {
        const bytes = bytesOf(sortie);
        overrun += overrunOf((1 + sortie.seconds) * (bytes / this.storage - 1));
      }
    }
    this.steps += this.callCount / 4;
    return overrun;
  }

  private count(slot: Slot, sign: number): void {
    if (slot.stops === 0) return;
    this.away += sign * slot.away;
    this.slotOverrun += sign * slot.overrun;
    this.shiftCosts += sign * this.shiftCost(slot);
    this.callCount += sign * slot.stops;
    this.stopsOf[slot.ferry] += sign * slot.stops;
  }

  /** A site's list of calls, fit to be changed. */
  private ownCalls(site: number): Call[] {
    if (!this.savedCalls.has(site)) {
      this.savedCalls.set(site, this.callsAt[site]);
      this.callsAt[site] = this.callsAt[site].slice();
    }
    this.touch(site);
    return this.callsAt[site];
  }

  private touch(site: number): void {
    if (this.isStale[site] === 1) return;
    this.isStale[site] = 1;
    this.stale.push(site);
  }
}

export function bytesOf({ calls }: Sortie): number {
  let bytes = 0;
  for (const call of calls) bytes += call.bytes;
  return bytes;
}
