import type { Forecast } from '@shared/forecast/forecast';

/** The time itself while any ferry is out, and otherwise the moment at which one next leaves the base. */
export function afterRest(forecast: Forecast, time: number): number {
  const calls = forecast.calls(time, Infinity, { limit: 1 });
  const isResting = calls.every(({ site, arrive }) => site === forecast.mission.base?.id && arrive <= time);
  return isResting && calls.length > 0 ? Math.min(...calls.map(({ end }) => end)) : time;
}
