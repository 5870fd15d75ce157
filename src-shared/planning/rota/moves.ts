import type { Random } from '../../common/random';
import type { RotaDraft } from './draft';
import { Inserter } from './insertion';
import type { Slot, Sortie } from './parts';

const MOST_REMOVED = 10;
/** How many ways of reordering a sortie are looked at, for the best of them to be tried. */
const REORDERINGS = 24;

/** The chance that a move begins at an overrun, if there is one, and the same for a late call. */
const CHANCE_OF_TROUBLE = 0.25;

/** How often each move is made. Most go to taking sites out and putting them back. */
const CHANCES = { rebuild: 0.5, reorder: 0.2, reverse: 0.05, reschedule: 0.1, relocate: 0.05, swap: 0.03 };

/** The changes that the search tries. Each leaves the draft timed, and not yet scored. */
export class RotaMoves {
  private readonly inserter: Inserter;

  constructor(
    private readonly draft: RotaDraft,
    private readonly random: Random,
  ) {
    this.inserter = new Inserter(draft, random);
  }

  any(): void {
    let draw = this.random.next();
    if ((draw -= CHANCES.rebuild) < 0) this.rebuild(this.someSites());
    else if ((draw -= CHANCES.reorder) < 0) this.reorder(this.someSortie());
    else if ((draw -= CHANCES.reverse) < 0) this.change(this.someSortie(), ({ calls }) => calls.reverse());
    else if ((draw -= CHANCES.reschedule) < 0) this.reschedule(this.someSortie());
    else if ((draw -= CHANCES.relocate) < 0) this.relocate(this.someSortie());
    else if (draw < CHANCES.swap) this.swap(this.someSortie().slot);
    else this.change(this.someSortie(), (sortie) => this.moveSpots(sortie));
  }

  /** Takes sites out, and puts them back one by one. */
  rebuild(sites: number[]): void {
    const { draft, random } = this;
    const { survey, buffers } = draft;
    draft.remove(sites);
    random.shuffle(sites);
    const order = random.next();
    if (order < 0.45) sites.sort((a, b) => buffers.allowed[a] - buffers.allowed[b] || 0);
    else if (order < 0.65) sites.sort((a, b) => survey.roundTrip[b] - survey.roundTrip[a]);
    for (const site of sites) this.inserter.insert(site);
    if (survey.problem.hasReach) {
      const sorties = new Set(sites.flatMap((site) => draft.callsAt[site].map(({ sortie }) => sortie)));
      for (const sortie of sorties) this.change(sortie, () => this.moveSpots(sortie));
    }
  }

  change(sortie: Sortie, edit: (sortie: Sortie) => void): void {
    this.draft.open(sortie.slot);
    edit(sortie);
    this.draft.retime(sortie.slot);
  }

  /** Any site, but often one whose calls come too late, or are in a slot that overruns. */
  private someSite(): number {
    const { draft, random } = this;
    const { slots, buffers } = draft;
    const { size } = draft.survey.problem;
    const draw = random.next();
    if (draft.overrun > 0 && draw < CHANCE_OF_TROUBLE) {
      const slot = slots.at(this.anyThat(slots.length, (index) => slots[index].overrun > 0));
      if (slot?.overrun) return random.pick(random.pick(slot.sorties).calls).site;
    }
    const seeksTrouble = draft.overrun + draft.late > 0 && draw < 2 * CHANCE_OF_TROUBLE;
    const site = seeksTrouble ? this.anyThat(size, (index) => buffers.late[index] + buffers.crowded[index] > 0) : -1;
    return site < 0 ? random.below(size) : site;
  }

  /** An index below `count` that passes, or −1. */
  private anyThat(count: number, passes: (index: number) => boolean): number {
    const first = this.random.below(count);
    for (let step = 0; step < count; step++) if (passes((first + step) % count)) return (first + step) % count;
    return -1;
  }

  private someSortie(): Sortie {
    return this.random.pick(this.draft.callsAt[this.someSite()]).sortie;
  }

  /** Sites near each other, or runs of calls in a few sorties that pass near each other. */
  private someSites(): number[] {
    const { draft, random } = this;
    const seed = this.someSite();
    const count = 1 + random.below(1 + random.below(MOST_REMOVED));
    const near = [seed, ...draft.survey.neighboursOf(seed)];
    if (random.next() < 0.35) return near.slice(0, count);
    const sites = new Set<number>();
    for (const site of near) {
      if (sites.size >= count) break;
      if (sites.has(site)) continue;
      const call = random.pick(draft.callsAt[site]);
      const { calls } = call.sortie;
      const length = 1 + random.below(Math.min(calls.length, count + 2));
      const first = Math.max(0, Math.min(calls.length - length, calls.indexOf(call) - random.below(length)));
      for (const other of calls.slice(first, first + length)) sites.add(other.site);
    }
    return [...sites];
  }

  /** Turns a run of calls round, or moves one call. */
  private reorder(sortie: Sortie): void {
    const { draft, random } = this;
    const { survey } = draft;
    const { calls } = sortie;
    if (calls.length < 3) return;
    const spot = (index: number): number => (index < 0 || index >= calls.length ? survey.home : calls[index].spot);
    let [least, first, last] = [Infinity, 0, 0];
    for (let trial = 0; trial < REORDERINGS; trial++) {
      const from = random.below(calls.length - 1);
      const to = from + 1 + random.below(calls.length - 1 - from);
      const added =
        survey.seconds(spot(from - 1), spot(to)) +
        survey.seconds(spot(from), spot(to + 1)) -
        survey.seconds(spot(from - 1), spot(from)) -
        survey.seconds(spot(to), spot(to + 1));
      if (added < least && to - from < calls.length - 1) [least, first, last] = [added, from, to];
    }
    draft.steps += REORDERINGS;
    this.change(sortie, () => calls.splice(first, last - first + 1, ...calls.slice(first, last + 1).reverse()));
  }

  /** Leaves sooner or later, and takes along the sorties that are in the way. */
  private reschedule(sortie: Sortie): void {
    const { random } = this;
    const draw = random.next();
    const nudged = sortie.lateness + random.normal() * 10 ** (-2 * random.next());
    const lateness = draw < 0.2 ? 0 : draw < 0.3 ? 1 : Math.min(1, Math.max(0, nudged));
    this.change(sortie, ({ slot }) => {
      const own = slot.sorties.indexOf(sortie);
      slot.sorties.forEach((other, index) => {
        if (index <= own) other.lateness = Math.min(other.lateness, lateness);
        if (index >= own) other.lateness = Math.max(other.lateness, lateness);
      });
    });
  }

  /** Moves a sortie within its slot, or to one nearby. */
  private relocate(sortie: Sortie): void {
    const { draft, random } = this;
    const from = sortie.slot;
    const to = random.next() < 0.3 ? from : this.slotNear(from);
    draft.open(from);
    draft.open(to);
    from.sorties.splice(from.sorties.indexOf(sortie), 1);
    const index = random.below(to.sorties.length + 1);
    sortie.lateness = (to.sorties[index - 1] ?? to.sorties.at(0) ?? sortie).lateness;
    to.sorties.splice(index, 0, sortie);
    draft.retime(from);
    draft.retime(to);
  }

  private swap(slot: Slot): void {
    const { draft } = this;
    const other = this.slotNear(slot);
    draft.open(slot);
    draft.open(other);
    [slot.sorties, other.sorties] = [other.sorties, slot.sorties];
    draft.retime(slot);
    draft.retime(other);
  }

  private slotNear(slot: Slot): Slot {
    const { draft, random } = this;
    const { ferries, frame, separateRoutes } = draft.terms;
    const count = frame.shifts.length;
    const shift =
      random.next() < 0.5 ? this.someSortie().slot.shift : (slot.shift + 2 * count - 2 + random.below(5)) % count;
    return draft.slots[shift * ferries + (separateRoutes ? slot.ferry : random.below(ferries))];
  }

  /** Makes each call from the spot that suits those before and after it. */
  private moveSpots(sortie: Sortie): void {
    const { survey } = this.draft;
    const { calls } = sortie;
    for (let index = 0; index < calls.length && survey.problem.hasReach; index++) {
      const from = index > 0 ? calls[index - 1].spot : survey.home;
      const to = index + 1 < calls.length ? calls[index + 1].spot : survey.home;
      let best = calls[index].spot;
      let least = survey.seconds(from, best) + survey.seconds(to, best) - 1e-9;
      for (const spot of survey.spotsOf[calls[index].site]) {
        const seconds = survey.seconds(from, spot) + survey.seconds(to, spot);
        if (seconds >= least) continue;
        least = seconds;
        best = spot;
      }
      if (best !== calls[index].spot) this.draft.moveCall(sortie, index, best);
      this.draft.steps += survey.spotsOf[calls[index].site].length / 4;
    }
  }
}
