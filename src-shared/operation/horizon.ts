import { SECONDS_PER } from '../common/format';
import type { Forecast } from '../forecast/forecast';
import { longestPeriod } from '../forecast/settled';
import type { Route } from '../plan/schema';

/** Seconds over which losses are counted: the fewest whole days that take in a lap and a half, after any wait. */
export function horizonFor(routes: readonly Route[], wait = 0): number {
  return SECONDS_PER.day * Math.max(1, Math.ceil((1.5 * longestPeriod(routes) + wait) / SECONDS_PER.day));
}

/** The horizon at a moment, beyond any delay that holds a ferry then, and any weather that is foreseen. */
export function horizonAt(forecast: Forecast, now: number): number {
  const { routes, ferryNumbers } = forecast.stageAt(now);
  const held = ferryNumbers.map((ferry) => forecast.timetable.freeAt(ferry, now) - now);
  const weather = forecast.timetable.weather.reduce((latest, { to }) => Math.max(latest, to - now), 0);
  return horizonFor(routes, Math.max(weather, ...held));
}
