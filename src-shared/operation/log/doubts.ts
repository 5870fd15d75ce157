import { formatBytes, formatRate, SECONDS_PER } from '../../common/format';
import { shortName } from '../../common/text';
import type { EventOf, ForecastEvent } from '../../forecast/events';
import type { Forecast } from '../../forecast/forecast';
import { staysPut } from '../../plan/ferries';

/** A figure this many times what is expected is more likely in the wrong unit than true. */
const FAR_MORE = 100;
/** What rounding in a report may add. */
const ROUNDING = 1.01;
const DOUBTS_SHOWN = 3;

/** Why an event that could be logged is likely to be a slip, if it is. */
export function doubtAbout(event: ForecastEvent, forecast: Forecast): string | undefined {
  if (event.type !== 'call' && event.type !== 'reading' && event.type !== 'rate') return undefined;
  const { roster } = forecast;
  const place = roster.indexOf(event.site, event.at) ?? -1;
  const { sites, mission } = roster.eraAt(event.at);
  const site = sites[place];
  if (!site) return undefined;
  const name = shortName(site.id);
  if (event.type === 'rate') {
    if (site.rate === 0 || event.rate < FAR_MORE * site.rate) return undefined;
    return `${formatRate(event.rate)} is far above the ${formatRate(site.rate)} planned for ${name}.`;
  }

  const bytes = event.type === 'call' ? event.bytes : event.level;
  if (bytes === undefined) return undefined;
  const { storage = Infinity } = mission.fleet;
  if (event.type === 'call' && bytes > ROUNDING * storage) {
    return `${formatBytes(bytes)} is more than a ferry can carry, which is ${formatBytes(storage)}.`;
  }
  const { capacity } = site;
  if (event.type === 'call' && capacity !== undefined && bytes > ROUNDING * capacity) {
    // What the site produces during a call passes through its buffer too.
    if (bytes <= ROUNDING * (capacity + site.rate * longestStay(event, forecast))) return undefined;
    return `${formatBytes(bytes)} is more than ${name} can hold, which is ${formatBytes(capacity)}.`;
  }
  if (capacity !== undefined || site.rate === 0) return undefined;
  // Its starting level may be unknown, so a day's production is allowed for.
  const produced = (site.level ?? 0) + site.rate * (event.at + SECONDS_PER.day);
  if (bytes < FAR_MORE * produced) return undefined;
  return `${formatBytes(bytes)} is far more than ${name} can have produced, at ${formatRate(site.rate)}.`;
}

function longestStay({ site, at }: EventOf<'call'>, forecast: Forecast): number {
  let longest = 0;
  for (const route of forecast.stageAt(at).routes) {
    for (const stop of route.stops) {
      if (stop.site === site) longest = Math.max(longest, staysPut(route) ? at : stop.dwell);
    }
  }
  return longest;
}

/** Warnings on the first few doubtful events of a file. `describe` says where in it one is. */
export function doubtsAbout(
  events: readonly ForecastEvent[],
  forecast: Forecast,
  describe: (index: number) => string,
): string[] {
  const warnings: string[] = [];
  for (const [index, event] of events.entries()) {
    const doubt = doubtAbout(event, forecast);
    if (doubt === undefined) continue;
    if (warnings.length === DOUBTS_SHOWN) return [...warnings, 'More figures are in doubt.'];
    warnings.push(`${describe(index)}: ${doubt} Check the figure and its unit.`);
  }
  return warnings;
}
