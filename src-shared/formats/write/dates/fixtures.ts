import { SECONDS_PER } from '../../../common/format';
import { toUtcHours } from '../../../mission/local-hours';
import type { Mission } from '../../../mission/schema';
import type { Stop } from '../../../plan/schema';
import { missionOf, planOf, routeOf } from '../fixtures';
import type { ExportSource } from '../source';

const { hour: HOUR, day: DAY, week: WEEK } = SECONDS_PER;
const WINTER_OFFSET = 2 * HOUR;

/**
 * One boat in Athens, working 08:00 to 17:00 on weekdays, with no endurance. Each week it calls at the first two sites
 * on Monday at 08:00, at the third at 11:30, and at all three on Wednesday at 09:00.
 */
export function workingWeek([a, b, c] = ['A', 'B', 'C']): ExportSource {
  const hours = toUtcHours({ from: 8 * HOUR, to: 17 * HOUR, days: [1, 2, 3, 4, 5] }, WINTER_OFFSET);
  const base = { id: 'Pier', lat: -16.81, lon: 179.99 };
  const rest: Partial<Mission> = { version: 2, base, timeZone: 'Europe/Athens' };
  const mission = missionOf([a, b, c], { count: 1, hours }, rest);
  const sorties: [leaves: number, sites: string[]][] = [
    [8 * HOUR, [a, b]],
    [11.5 * HOUR, [c]],
    [2 * DAY + 9 * HOUR, [a, b, c]],
  ];
  const timed = sorties.map(([leaves, sites]) => {
    const { stops, period } = routeOf(mission, [[base.id], ...sites.map((site): [string, number] => [site, 300])]);
    const moved = stops.map((stop) => ({ ...stop, arrive: stop.arrive + leaves - WINTER_OFFSET }));
    return { calls: moved.slice(1), leaves: moved[0].arrive, returns: moved[0].arrive + period };
  });
  const stops = timed.flatMap(({ calls, leaves }, index): Stop[] => {
    const arrive = index > 0 ? timed[index - 1].returns : 0;
    return [{ site: base.id, arrive, dwell: leaves - arrive }, ...calls];
  });
  const { returns } = timed[timed.length - 1];
  stops.push({ site: base.id, arrive: returns, dwell: WEEK - returns });
  return { mission, plan: planOf({ period: WEEK, offsets: [0], stops }) };
}
