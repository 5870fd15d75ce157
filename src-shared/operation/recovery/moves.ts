import type { Random } from '../../common/random';
import { hasCalendar } from '../../plan/calendar';
import { AS_TIMED, workingStarters, type Errand, type RecoveryDraft } from './draft';
import type { Present } from './present';

/** One draw picks the move: the first whose number it is below. Dropping an errand takes the rest. */
const DRAWN_BELOW = { enterElsewhere: 0.25, swapFerries: 0.35, add: 0.65, reshare: 0.72, reverse: 0.78, relocate: 0.9 };

/** An errand's share of the time that would empty its site. Half of them take all of it. */
const SHARES = [1, 1, 0.6, 0.3];
/** Sites are drawn by a uniform number to this power, which favours those in most danger. */
const DANGER_BIAS = 3;
const CHANCE_OF_ENTERING_AT_DANGER = 0.5;
const CHANCE_OF_UNLOADING = 0.2;
/** Where ferries rest, a route's own days are often the best. */
const CHANCE_OF_KEEPING_TIMES = 0.2;

interface Chances {
  present: Present;
  /** Sites, the most endangered first. */
  pool: number[];
  random: Random;
}

/** The draft with one thing changed at random. */
export function withRandomMove(draft: RecoveryDraft, chances: Chances): RecoveryDraft {
  const { random } = chances;
  const starter = random.pick(workingStarters(draft));
  const move = random.next();
  if (move < DRAWN_BELOW.enterElsewhere) return enterElsewhere(draft, chances);
  if (move < DRAWN_BELOW.swapFerries && draft.lineUp.length > 1) return swapFerries(draft, random);

  const own = draft.errands[starter];
  if (move < DRAWN_BELOW.add || own.length === 0) return addErrand(draft, newErrand(chances), random);
  const at = random.below(own.length);
  const withOwn = (errands: Errand[]): RecoveryDraft => ({ ...draft, errands: draft.errands.with(starter, errands) });
  if (move < DRAWN_BELOW.reshare) return withOwn(reshare(own, at, random));
  if (move < DRAWN_BELOW.reverse) return withOwn(reverseFrom(own, at));
  const dropped = withOwn(own.toSpliced(at, 1));
  return move < DRAWN_BELOW.relocate ? addErrand(dropped, own[at], random) : dropped;
}

/** One route is joined at another of its stops. */
function enterElsewhere(draft: RecoveryDraft, chances: Chances): RecoveryDraft {
  const { present, random } = chances;
  const route = random.below(draft.routes.length);
  if (hasCalendar(present.mission) && random.next() < CHANCE_OF_KEEPING_TIMES)
    return { ...draft, entries: draft.entries.with(route, AS_TIMED) };
  const { stops } = draft.routes[route];
  const { id } = present.places[siteInDanger(chances)];
  const calling = [...stops.keys()].filter((stop) => stops[stop].site === id);
  const atDanger = calling.length > 0 && random.next() < CHANCE_OF_ENTERING_AT_DANGER;
  const entry = atDanger ? random.pick(calling) : random.below(stops.length);
  return { ...draft, entries: draft.entries.with(route, entry) };
}

/** A working ferry changes places with any other, idle ones included. */
function swapFerries(draft: RecoveryDraft, random: Random): RecoveryDraft {
  const { lineUp } = draft;
  const working = random.below(workingStarters(draft).length);
  const other = random.below(lineUp.length);
  return { ...draft, lineUp: lineUp.with(working, lineUp[other]).with(other, lineUp[working]) };
}

/** Gives an errand to any working ferry, anywhere in its list. */
function addErrand(draft: RecoveryDraft, errand: Errand, random: Random): RecoveryDraft {
  const starter = random.pick(workingStarters(draft));
  const own = draft.errands[starter];
  const longer = own.toSpliced(random.below(own.length + 1), 0, errand);
  return { ...draft, errands: draft.errands.with(starter, longer) };
}

function reshare(errands: Errand[], at: number, random: Random): Errand[] {
  return errands.with(at, { ...errands[at], share: random.pick(SHARES) });
}

function reverseFrom(errands: Errand[], at: number): Errand[] {
  return [...errands.slice(0, at), ...errands.slice(at).reverse()];
}

function newErrand(chances: Chances): Errand {
  const { present, random } = chances;
  const { fleet, sites } = present.mission;
  const base = sites.length;
  const unloads = fleet.storage !== undefined && random.next() < CHANCE_OF_UNLOADING;
  return { place: unloads ? base : siteInDanger(chances), share: random.pick(SHARES) };
}

function siteInDanger({ pool, random }: Chances): number {
  return pool[Math.floor(pool.length * random.next() ** DANGER_BIAS)];
}
