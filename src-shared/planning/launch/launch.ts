import { sumOf } from '../../common/lists';
import { remembered } from '../../common/remembered';
import type { LatLon } from '../../geo/distance';
import type { Mission } from '../../mission/schema';
import { Shifts } from '../../mission/shifts';
import { objectiveScale } from '../../mission/traffic';
import { callPointFinder } from '../../plan/legs';
import { replayRoutes } from '../../plan/replay';
import { planVersion, type Plan, type Stop } from '../../plan/schema';
import type { Leg } from '../../travel/leg';
import { travelOf } from '../../travel/travel';
import type { LaunchSetting } from './launcher';
import { launchRoute } from './route-launch';

/** A launch has half a lap for each ferry that shares a route. Past this, its plan file would be too large to read. */
const MOST_STOPS = 100_000;

const PART_LAUNCHED =
  'A launch for every ferry would be too long to store, so some wait for their turn on the shared route.';

function settingOf(mission: Mission, start: number | undefined): LaunchSetting {
  const { hours } = mission.fleet;
  const [travel, pointOf] = [travelOf(mission), callPointFinder(mission)];
  const legs = new Map<LatLon | string, Map<LatLon | string, Leg>>();
  const leg = (from: Stop, to: Stop): Leg => {
    const onward = remembered(legs, from.at ?? from.site, () => new Map<LatLon | string, Leg>());
    return remembered(onward, to.at ?? to.site, () => {
      const ends = [pointOf(from), pointOf(to)];
      // Most launches ask only for the leg from the base to itself, which needs no chart.
      return ends[0].lat === ends[1].lat && ends[0].lon === ends[1].lon
        ? travel.along(ends)
        : travel.leg(ends[0], ends[1]);
    });
  };
  const sites = new Map(mission.sites.map((site) => [site.id, site]));
  return { mission, sites, shifts: hours && new Shifts(hours, start), leg };
}

function launched(mission: Mission, plan: Plan, start?: number): Plan {
  const setting = settingOf(mission, start);
  const { shifts } = setting;
  // The plan's first day is the next, unless the present one still has a sortie to make.
  const delays = shifts && start !== undefined ? [shifts.cycle - shifts.phase, -shifts.phase] : [0];
  const wanted = sumOf(plan.routes, ({ stops, offsets }) => (stops.length * (offsets.length - 1)) / 2);
  const launches = plan.routes.map((route) => {
    const ferries = Math.max(1, Math.floor(route.offsets.length * Math.min(1, MOST_STOPS / wanted)));
    return launchRoute(setting, route, { delays: shifts?.phase === 0 ? [0] : delays, ferries, start });
  });
  const [routes, launch] = [launches.map(({ route }) => route), launches.flatMap((each) => each.launch)];
  const startPeak = [
    ...launches.map(({ startUp }) => startUp.objective),
    ...mission.sites.map((site) => (site.level ?? 0) * objectiveScale(site, mission.objective)),
  ].reduce((most, peak) => Math.max(most, peak), 0);
  const others = plan.notes?.filter((note) => note !== PART_LAUNCHED);
  const notes = wanted > MOST_STOPS ? [...(others ?? []), PART_LAUNCHED] : others;
  return { ...plan, version: planVersion(routes, launch), notes, routes, launch, startPeak };
}

/** The plan with a launch that sets every ferry to work from time 0, and serves part-full buffers first. */
export function withLaunch(mission: Mission, plan: Plan): Plan {
  const result = launched(mission, plan);
  if (result.routes.every((route, index) => route === plan.routes[index])) return result;
  // Other offsets change the peak in its last digit, and whatever equalled it must still do so.
  const { objective } = replayRoutes(mission, result.routes);
  const lowerBound = plan.lowerBound === plan.objective ? objective : Math.min(plan.lowerBound, objective);
  return {
    ...result,
    objective,
    lowerBound,
    ...(plan.tourObjective === plan.objective && { tourObjective: objective }),
  };
}

/**
 * The plan with time 0 at `start`, in milliseconds since 1970. With working hours, its ferries join it at the next
 * working time, so its times are no longer those of a plan file. Any other plan can start at any moment as it is.
 */
export function startedAt(mission: Mission, plan: Plan, start: number): Plan {
  return mission.fleet.hours ? launched(mission, plan, start) : plan;
}
