import { SECONDS_PER } from '../common/format';
import type { Shifts } from '../mission/shifts';
import type { EventOf } from './events';
import type { Span } from './ferry-clock';
import type { FerryStage, Grounding } from './ferry-stage';
import { sortiesFrom, sortiesMadeFrom, type Sortie } from './sorties';

/** Seconds. A ferry is at the base for at least this long before any of its stay is cut, so that it unloads. */
export const UNLOADING = 1e-3;
/** Seconds by which a time that was stored to the millisecond may miss a departure. */
const ROUNDING = 1e-3;
/** Plans fill a day to the last second, and no crew gives up a whole sortie for being a few minutes late. */
const MOST_OVERTIME = SECONDS_PER.hour;

/** When no sortie leaves. Unless the event says, that is the rest of the working day, or 24 hours if there is none. */
export function weatherSpan({ at, until }: EventOf<'weather'>, shifts: Shifts | undefined): Span {
  const shift = shifts?.from(at);
  return { from: at, to: until ?? (shift && shift.opens < at + SECONDS_PER.day ? shift.closes : at + SECONDS_PER.day) };
}

/** The first sortie to leave the base at a real time or later. */
function firstLeaving(ferryStage: FerryStage, time: number): Sortie | undefined {
  const { clock } = ferryStage;
  for (const sortie of sortiesFrom(ferryStage, clock.timetableTime(time) - ROUNDING))
    if (sortie.home && clock.realStart(sortie.leaves) >= time - ROUNDING) return sortie;
  return undefined;
}

/** Keeps the groundings in order and apart: the part of a new one that others cover already is left out. */
function ground({ groundings }: FerryStage, grounding: Grounding): void {
  let { from } = grounding;
  const parts: Grounding[] = [];
  for (const other of groundings.filter(({ to }) => to > grounding.from)) {
    parts.push({ ...grounding, from, to: Math.min(other.from, grounding.to) });
    from = other.to;
  }
  groundings.push(...[...parts, { ...grounding, from }].filter((part) => part.from < part.to));
  groundings.sort((a, b) => a.from - b.from);
}

/** Calls off the sorties that would leave in some weather. One that is under way is finished. */
export function groundFor(ferryStage: FerryStage, weather: Span): void {
  const first = firstLeaving(ferryStage, weather.from);
  if (!first?.home) return;
  const to = firstLeaving(ferryStage, weather.to)?.leaves ?? Infinity;
  const { stop } = first.home;
  ground(ferryStage, { from: first.leaves, to, home: stop, cause: 'weather', settledAt: weather.from });
}

/**
 * Holds a ferry that has working hours. It runs late until rest at the base has made up the time. A late sortie is
 * made only on its own day, and only if it ends within an hour of closing time. So no later day leaves the hours.
 */
export function delayWithin(ferryStage: FerryStage, shifts: Shifts, { at, seconds }: EventOf<'delay'>): void {
  const { clock, era } = ferryStage;
  const { turnaround = 0 } = era.mission.fleet;
  // What an earlier delay was expected to lead to is worked out afresh.
  clock.forgetGainsFrom(at);
  ferryStage.groundings = ferryStage.groundings.filter(({ cause, settledAt }) => cause !== 'delay' || settledAt < at);
  clock.delay(at, seconds);

  const now = clock.timetableTime(at);
  let late = clock.lateness(at);
  /** In real time: since when it is at the base, and when it can leave again. */
  let [home, ready]: [number, number | undefined] = [clock.freeAt(at) + UNLOADING, undefined];
  const { opens, closes } = shifts.from(home);
  const stillFits = ({ leaves, returns }: Sortie, by: number): boolean =>
    leaves >= opens - ROUNDING && leaves + by < closes && returns + by <= closes + MOST_OVERTIME;
  let missed: Sortie | undefined;
  const groundUntil = (to: number): void => {
    if (!missed?.home) return;
    ground(ferryStage, { from: missed.leaves, to, home: missed.home.stop, cause: 'delay', settledAt: home });
    missed = undefined;
  };
  // A hold of many days passes over their sorties without a look at each.
  const ahead = function* (): Generator<Sortie> {
    for (const sortie of sortiesMadeFrom(ferryStage, now)) {
      if (missed && sortie.returns < home - SECONDS_PER.day)
        return yield* sortiesMadeFrom(ferryStage, home - SECONDS_PER.day);
      yield sortie;
    }
  };
  for (const sortie of ahead()) {
    if (sortie.home && sortie.leaves >= now) {
      ready ??= clock.freeAt(at) + Math.max(0, sortie.home.since + turnaround - now);
      const left = Math.min(late, Math.max(0, ready - sortie.leaves, home - sortie.leaves));
      if (left > 0 && !stillFits(sortie, left)) {
        missed ??= sortie;
        continue;
      }
      groundUntil(sortie.leaves);
      if (left < late) clock.gain(home, left);
      late = left;
      if (late === 0) return;
    }
    [home, ready] = [sortie.returns + late + UNLOADING, sortie.returns + late + turnaround];
  }
  groundUntil(Infinity);
}
