import { formatDuration, formatObjective } from '../common/format';
import { quote } from '../common/text';
import type { Mission } from '../mission/schema';
import { describeBreaches, planBreaches } from './breaches';
import { fillLimitFaults, hoursFaults } from './crew-faults';
import { overheadOn } from './ferries';
import { legFinder } from './legs';
import { roundingSlack } from './parse';
import { replayPlan } from './replay';
import type { Plan } from './schema';

const TOLERANCE = 1e-4;

function firstLateLeg({ routes }: Plan, mission: Mission): string | undefined {
  const sites = new Map(mission.sites.map((site) => [site.id, site]));
  const legsOf = legFinder(mission);
  for (const route of routes) {
    const legs = legsOf(route.stops);
    for (const [index, { site, arrive, dwell }] of route.stops.entries()) {
      const next = route.stops[(index + 1) % route.stops.length];
      const due = next.arrive + (index + 1 === route.stops.length ? route.period : 0);
      const allowed = due - arrive - overheadOn(route, sites.get(site)) - dwell;
      const needed = legs[index].seconds;
      if (allowed < needed * (1 - TOLERANCE) - roundingSlack(route)) {
        return `A ferry would reach ${quote(next.site)} from ${quote(site)} ${formatDuration(needed - allowed)} late.`;
      }
    }
  }
  return undefined;
}

/** Signs that the mission has changed since the plan was made: a warning for each kind, and for each broken leg. */
export function planMisfits(plan: Plan, mission: Mission): string[] {
  const { faults, objective } = replayPlan(mission, plan.routes);
  faults.push(...hoursFaults(mission, plan), ...fillLimitFaults(mission, objective));
  const misfits = [...new Set(faults.map(({ kind }) => kind))].map((kind) => {
    const [{ message }, ...others] = faults.filter((fault) => fault.kind === kind);
    return others.length > 0 ? `${message} There are ${others.length + 1} such cases.` : message;
  });
  const late = firstLateLeg(plan, mission);
  if (late) misfits.unshift(late);
  misfits.unshift(...describeBreaches(planBreaches(plan.routes, mission), mission));
  if (misfits.length === 0 && Math.abs(objective - plan.objective) > TOLERANCE * objective + 1e-9) {
    const [now, planned] = [objective, plan.objective].map((peak) => formatObjective(peak, mission.objective));
    misfits.push(`It was made for a peak of ${planned}, and gives ${now}.`);
  }
  return misfits.map((misfit) => `The plan is out of date for this mission. ${misfit}`);
}
