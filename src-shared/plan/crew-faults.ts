import { formatPercent } from '../common/format';
import type { Mission } from '../mission/schema';
import { Shifts } from '../mission/shifts';
import { sortieOutOfHours } from './calendar';
import type { PlanFault } from './replay';
import type { Itinerary } from './schema';

/** A fill this close above the limit, as a share of it, differs from it only by rounding. */
const LIMIT_ROUNDING = 5e-7;

/** How a plan breaks its mission's working hours. */
export function hoursFaults(mission: Mission, plan: Itinerary): PlanFault[] {
  const { hours } = mission.fleet;
  if (!hours) return [];
  const { cycle } = new Shifts(hours);
  const sortie = sortieOutOfHours(mission, plan);
  if (sortie) return [{ kind: 'hours', message: `Ferry ${sortie.ferry} is away outside the working hours.` }];
  const drifts = plan.routes.some(({ period }) => Math.abs(period - cycle * Math.round(period / cycle)) > 1e-3);
  return drifts ? [{ kind: 'hours', message: 'A route drifts out of the working hours.' }] : [];
}

export function keepsFillLimit({ fillLimit = Infinity }: Mission, fill: number): boolean {
  return fill <= fillLimit * (1 + LIMIT_ROUNDING);
}

export function fillLimitFaults(mission: Mission, fill: number): PlanFault[] {
  if (keepsFillLimit(mission, fill)) return [];
  const [reached, limit] = [fill, mission.fillLimit ?? 0].map(formatPercent);
  const effect =
    reached === limit ? `just passes the limit of ${limit}` : `reaches ${reached}, and the limit is ${limit}`;
  return [{ kind: 'fill-limit', message: `The fullest buffer ${effect}.` }];
}
