import { sumOf } from '../../common/lists';
import type { Forecast } from '../../forecast/forecast';
import type { Mission } from '../../mission/schema';
import { assessStability } from '../../mission/stability';
import { hasCapacities, linkLoad } from '../../mission/traffic';
import { withSites } from '../../mission/with-sites';
import { sharesRoutes } from '../../plan/ferries';
import type { Plan } from '../../plan/schema';
import type { PlanOptions, PlanOutcome } from '../../planning/planner/options';
import { horizonAt } from '../horizon';

/** Without spare link time, the backlog that a recovery inherits would never drain. */
const HEADROOM = 0.1;
/** The share of its link time that an overloaded fleet is planned to use. The rest is for travel. */
const OVERLOADED = 0.85;

/**
 * Missions to plan the new routes for, each to be tried only if those before it have no plan: the ferries that are
 * left and the rates there are now, within any fill limit and then without, and at last rates cut to what the fleet
 * can carry.
 */
export function missionsToPlan(forecast: Forecast, at: number): Mission[] {
  const count = forecast.ferriesUp(at).length;
  if (count === 0) return [];
  const [rates, ratesAhead] = [forecast.ratesAt(at), forecast.ratesAt(at + horizonAt(forecast, at))];
  const stranded = forecast.timetable.travel.unreachableAmong(forecast.mission.sites);
  const current = withoutCallsAt(
    withSites(forecast.mission, (_, site) => ({ rate: Math.max(rates[site], ratesAhead[site]), level: undefined })),
    stranded,
  );
  const objective = hasCapacities(current) ? 'fill' : 'bytes';
  const withHeadroom = (headroom: number): Mission => ({
    ...current,
    objective,
    fillLimit: undefined,
    fleet: { ...current.fleet, count, headroom },
  });

  const bare = withHeadroom(0);
  const { utilisation } = assessStability(bare);
  // Headroom may take no more than a quarter of the time that is left for travel.
  const affordable = Math.max(0, (1 - utilisation) / (4 * utilisation));
  const roomy = withHeadroom(Math.min(Math.max(HEADROOM, current.fleet.headroom ?? 0), affordable));
  const cut = cutToFit(bare);
  const { fillLimit } = current;
  const limited = fillLimit !== undefined && objective === 'fill' ? [roomy, bare] : [];
  const missions = [
    ...limited.map((mission) => ({ ...mission, fillLimit })),
    roomy,
    bare,
    cut,
    { ...cut, fleet: { ...cut.fleet, storage: undefined } },
  ];
  return missions.filter((mission) => assessStability(mission).stable);
}

/** The mission as it must be planned if ferries are to pass some of its sites by. */
export function withoutCallsAt(mission: Mission, sites: readonly { id: string }[]): Mission {
  const ids = new Set(sites.map(({ id }) => id));
  return withSites(mission, ({ id }) => (ids.has(id) ? { rate: 0, inboundRate: undefined } : {}));
}

function cutToFit(mission: Mission): Mission {
  const { fleet, sites } = mission;
  const most = OVERLOADED * (fleet.linkRate ?? Infinity);
  const overall = Math.min(1, (most * fleet.count) / sumOf(sites, (site) => Math.min(most, linkLoad(site, fleet))));
  return withSites(mission, (site) => {
    const share = overall * Math.min(1, most / linkLoad(site, fleet));
    return { rate: site.rate * share, inboundRate: site.inboundRate && site.inboundRate * share };
  });
}

/** New repeating plans to recover into. A plain tour, or a route for each ferry, may lose less than the lowest peak. */
export async function planTargets(
  missions: Mission[],
  plan: (mission: Mission, options: PlanOptions) => Promise<PlanOutcome>,
): Promise<Plan[]> {
  for (const mission of missions) {
    if (mission.fillLimit !== undefined) {
      // Only this planner rests, and any other would buy a lower peak than is asked for with more travel.
      const outcome = await plan(mission, { planner: 'best' });
      if (outcome.kind === 'planned') return [outcome.plan];
      continue;
    }
    const outcomes = [await plan(mission, { planner: 'tour' }), await plan(mission, { planner: 'best' })];
    const shareRoutes = outcomes.every((outcome) => outcome.kind === 'planned' && sharesRoutes(outcome.plan));
    if (shareRoutes) outcomes.push(await plan(mission, { planner: 'best', separateRoutes: true }));
    const plans = outcomes.flatMap((outcome) => (outcome.kind === 'planned' ? [outcome.plan] : []));
    if (plans.length > 0) return plans;
  }
  return [];
}
