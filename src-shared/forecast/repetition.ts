import { SECONDS_PER } from '../common/format';
import type { SiteBuffer } from './buffer';
import type { Simulation } from './simulation';

/** An irrational share of a repetition, so that measuring does not begin on the very instant of a call. */
const LEAD_IN = (Math.sqrt(5) - 1) / 2;
/** Laps in a repetition are looked for up to this many days. */
const MOST_DAYS = 3660;
/** Levels closer than this share of a repetition's production are the same. */
const SAME = 1e-9;

/** A whole number of laps after which the timetable and every rate repeat. */
interface Repetition {
  laps: number;
  period: number;
}

const lapsInWholeDays = new Map<number, number>();

/** The fewest laps that take a whole number of days, or Infinity. */
function lapsToRepeatDaily(period: number): number {
  let found = lapsInWholeDays.get(period);
  if (found !== undefined) return found;
  found = Infinity;
  for (let days = 1; days <= MOST_DAYS && found === Infinity; days++) {
    const laps = (days * SECONDS_PER.day) / period;
    if (Math.abs(laps - Math.round(laps)) <= 4 * Number.EPSILON * laps) found = Math.round(laps);
  }
  if (lapsInWholeDays.size > 1000) lapsInWholeDays.clear();
  lapsInWholeDays.set(period, found);
  return found;
}

/**
 * Moves a simulation towards `limit` by one stretch: a few laps, or as many repetitions as are known to repeat.
 * With profiles, laps repeat within a slice of the day, and whole days may repeat too.
 */
export function advanceOnce(simulation: Simulation, limit: number, byDays = simulation.hasProfiles): void {
  const { time, upcoming } = simulation;
  if (!upcoming || upcoming.start >= limit) return simulation.stepTo(limit);
  const { period } = upcoming.ferryRoute.route;
  if (limit - time < 4 * period) return simulation.stepTo(limit);
  if (upcoming.start > time + period) return simulation.stepTo(upcoming.start);

  const change = Math.min(limit, simulation.nextChange());
  if (byDays && change - time > 4 * SECONDS_PER.day) {
    const laps = lapsToRepeatDaily(period);
    if (change - time >= 4 * laps * period) return skipRepetitions(simulation, { laps, period }, change);
  }
  const steady = simulation.hasProfiles ? Math.min(change, simulation.nextSlice()) : change;
  if (steady - time >= 4 * period) return skipRepetitions(simulation, { laps: 1, period }, steady);
  // When changes are this frequent, looking for a repetition costs more than it saves.
  simulation.stepTo(Math.min(limit, time + 8 * period));
}

function advanceTo(simulation: Simulation, time: number, { laps }: Repetition): void {
  if (laps === 1) simulation.stepTo(time);
  while (simulation.time < time) advanceOnce(simulation, time, false);
  simulation.fillUntil(time);
}

/** Runs one repetition, then jumps over those before `until` that must go the same way. */
function skipRepetitions(simulation: Simulation, repetition: Repetition, until: number): void {
  const { buffers, cursors, cargoes } = simulation;
  const seconds = repetition.laps * repetition.period;
  advanceTo(simulation, simulation.time + LEAD_IN * seconds, repetition);

  const before = buffers.map(({ level, produced, collected, lost, high, low }) => {
    return { level, produced, collected, lost, high, low };
  });
  const places = cursors.map(({ lap, position }) => ({ lap, position }));
  const aboard = cargoes.map((cargo) => cargo.aboard);
  // Totals restart from 0, so that a repetition's own are not rounded by all that came before.
  for (const buffer of buffers) {
    buffer.high = buffer.low = buffer.level;
    buffer.produced = buffer.collected = buffer.lost = 0;
  }
  advanceTo(simulation, simulation.time + seconds, repetition);

  const rounding = SAME + (16 * Number.EPSILON * simulation.time) / seconds;
  const moving = cursors.filter(({ start }) => start < until);
  const inStep = cursors.every(({ lap, position, start, ferryRoute }, index) => {
    const laps = start < until ? repetition.laps : 0;
    const samePeriod = laps === 0 || (ferryRoute.route.period === repetition.period && ferryRoute.laps === Infinity);
    return samePeriod && lap === places[index].lap + laps && position === places[index].position;
  });
  const collected = buffers.reduce((sum, buffer) => sum + buffer.collected, 0);
  const sameLoads = cargoes.every((cargo, index) => Math.abs(cargo.aboard - aboard[index]) <= rounding * collected);
  const drifts = buffers.map(({ level, produced }, index) => {
    const drift = level - before[index].level;
    return Math.abs(drift) <= rounding * produced ? 0 : drift;
  });
  let repeats = inStep && sameLoads ? Math.max(0, Math.floor((until - simulation.time) / seconds) - 1) : 0;
  buffers.forEach((buffer, index) => (repeats = Math.min(repeats, repetitionsUnchanged(buffer, drifts[index]))));

  simulation.time += repeats * seconds;
  simulation.steps += buffers.length;
  buffers.forEach((buffer, index) => {
    const [earlier, moved] = [before[index], repeats * drifts[index]];
    buffer.time += repeats * seconds;
    buffer.level += moved;
    buffer.high = Math.max(earlier.high, buffer.high + Math.max(0, moved));
    buffer.low = Math.min(earlier.low, buffer.low + Math.min(0, moved));
    buffer.produced = earlier.produced + buffer.produced * (repeats + 1);
    buffer.collected = earlier.collected + buffer.collected * (repeats + 1);
    buffer.lost = earlier.lost + buffer.lost * (repeats + 1);
  });
  if (repeats === 0) return;
  for (const cursor of moving) cursor.skipLaps(repeats * repetition.laps);
  if (simulation.onSkip)
    for (const ferry of new Set(moving.map(({ ferryRoute }) => ferryRoute.ferry)))
      simulation.onSkip(ferry, repeats * seconds);
  simulation.reorder();
}

/** A level that is never empty or full affects nothing, and drifts by the same bytes each repetition until it is. */
function repetitionsUnchanged({ low, high, capacity, mark, markedAt }: SiteBuffer, drift: number): number {
  if (drift === 0) return Infinity;
  if (low <= 0 || high >= capacity) return 0;
  const ceiling = markedAt === Infinity ? Math.min(mark, capacity) : capacity;
  return Math.max(0, Math.floor(drift > 0 ? (ceiling - high) / drift : low / -drift) - 1);
}
