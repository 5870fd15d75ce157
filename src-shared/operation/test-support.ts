import { SECONDS_PER } from '../common/format';
import { Random } from '../common/random';
import type { Call } from '../forecast/calls';
import type { Forecast } from '../forecast/forecast';
import { geodesicMetres } from '../geo/distance';
import { generateMission } from '../mission/generate';
import type { Hours, Mission } from '../mission/schema';
import { Shifts } from '../mission/shifts';

const { hour: HOUR } = SECONDS_PER;

/** Some hours of any length at any time of day, on every day or on a few. */
export function randomHours(random: Random): Hours {
  const from = 1800 * random.below(48);
  const days = [1, 2, 3, 4, 5, 6, 7].filter(() => random.next() < 0.6);
  return {
    from,
    to: from + HOUR * (3 + random.below(8)),
    days: days.length > 0 && random.next() < 0.5 ? days : undefined,
  };
}

/** A small mission with a base and working hours, whose buffers hold from a day to a fortnight. */
export function crewedMission(seed: number): Mission {
  const random = new Random(seed);
  const sometimes = <Value>(value: Value): Value | undefined => (random.next() < 0.5 ? value : undefined);
  const fleet = {
    count: 1 + random.below(3),
    speed: 8,
    hours: randomHours(random),
    linkRate: sometimes(3e6),
    turnaround: sometimes(900),
    endurance: sometimes(6000),
  };
  const mission = generateMission({ sites: 3 + random.below(7), seed, fleet });
  for (const site of mission.sites) {
    site.overhead = sometimes(120);
    site.capacity = site.rate * 24 * HOUR * (1 + 13 * random.next());
  }
  return { ...mission, version: 2, objective: 'fill', base: { id: 'Base', lat: -17.4, lon: 179.98 } };
}

/**
 * What is wrong with the calls that ferries make in a window, judged from those calls alone: a sortie outside the hours
 * or the endurance, or a leg that is too quick. A ferry that is out at `from` may go straight home.
 */
export function crewFaults(forecast: Forecast, from: number, to: number): string[] {
  const { fleet, base } = forecast.mission;
  if (!fleet.hours) throw new Error('The mission has no working hours');
  const shifts = new Shifts(fleet.hours, forecast.start);
  const faults: string[] = [];
  for (const ferry of forecast.ferriesUp(from)) {
    const calls = forecast.calls(from, to, { ferry }).filter(({ arrive }) => arrive >= from - 1e-6);
    const position = forecast.ferriesAt(from).find((one) => one.ferry === ferry);
    if (calls.length === 0 && position === undefined && forecast.timetable.ferryStageAt(ferry, from - 1)) {
      const was = forecast.ferriesAt(from - 1e-3).find((one) => one.ferry === ferry);
      if (was && (was.leg || was.site !== base?.id)) faults.push(`F${ferry} is left out`);
    }
    let last: Call | undefined;
    let leaves: number | undefined;
    let isOut = false;
    for (const call of calls) {
      const isHome = call.site === base?.id;
      const leg = last ? geodesicMetres(last.point, call.point) / fleet.speed : 0;
      if (call.status === 'down') {
        if (isHome) [last, leaves] = [call, call.end];
        continue;
      }
      if (last && call.arrive < last.end + leg - 1e-2)
        faults.push(`F${ferry} cannot reach ${call.site} by ${call.arrive}`);
      if (isHome && isOut) {
        const left = leaves ?? from;
        if (!shifts.holds(left + 1e-2, call.arrive - 1e-2))
          faults.push(`F${ferry} is out from ${left} to ${call.arrive}`);
        if (call.arrive - left > (fleet.endurance ?? Infinity) + 1e-2)
          faults.push(`F${ferry} is away too long at ${left}`);
      }
      // The stay under way at `from` is not among the calls, so the first departure follows from the first leg.
      if (!isHome && !last && position && !position.leg && position.site === base?.id)
        leaves = call.arrive - geodesicMetres(position, call.point) / fleet.speed;
      [last, isOut, leaves] = [call, !isHome, isHome ? call.end : leaves];
    }
  }
  return faults;
}
