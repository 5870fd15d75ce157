import { InputError } from '../common/errors';
import { formatCount } from '../common/format';
import { isRecord } from '../common/json';
import { quote } from '../common/text';
import { validate } from '../common/validate';
import { placesOf } from '../mission/places';
import type { Mission } from '../mission/schema';
import { ferriesOf, ferryCount } from './ferries';
import { planSchema, type Plan, type Route } from './schema';

/** Seconds of rounding allowed at one stop. */
export function roundingSlack({ period }: Route): number {
  return Math.min(1e-3, 1e-6 * period);
}

function checkRoute(route: Route, path: string, placeIds: Set<string>): void {
  route.stops.forEach(({ site, arrive, dwell }, index) => {
    if (!placeIds.has(site)) {
      throw new InputError(
        `${path}.stops[${index}] calls at ${quote(site)}, which is not in this mission. Was the plan made for another one?`,
      );
    }
    const isLast = index === route.stops.length - 1;
    const nextArrival = isLast ? route.stops[0].arrive + route.period : route.stops[index + 1].arrive;
    if (arrive + dwell > nextArrival + roundingSlack(route)) {
      const next = isLast ? 'the route begins again' : 'the next call begins';
      throw new InputError(
        `${path}.stops[${index}]: the call at ${quote(site)} ends at ${arrive + dwell} s, but ${next} at ${nextArrival} s.`,
      );
    }
  });
}

/** Seconds. */
const LAUNCH_ROUNDING = 1e-3;

function checkLaunch({ routes, launch = [] }: Plan, placeIds: Set<string>): void {
  const ferries = ferriesOf({ routes });
  launch.forEach((stops, ferry) => {
    if (stops.length === 0) return;
    if (ferry >= ferries.length) throw new InputError(`launch[${ferry}] is for a ferry that has no route.`);
    const { route, offset } = ferries[ferry];
    stops.forEach(({ site, arrive, dwell }, index) => {
      const path = `launch[${ferry}][${index}]`;
      if (!placeIds.has(site)) throw new InputError(`${path} calls at ${quote(site)}, which is not in this mission.`);
      const next = stops.at(index + 1)?.arrive ?? offset + route.stops[0].arrive;
      if (arrive + dwell <= next + LAUNCH_ROUNDING) return;
      throw new InputError(
        `${path}: the call at ${quote(site)} ends at ${arrive + dwell} s, but the next call begins at ${next} s.`,
      );
    });
  });
}

/** Refuses a plan that makes no sense for a mission. `planMisfits` finds what merely deserves a warning. */
function checkPlanBelongs(plan: Plan, mission: Mission): void {
  const { routes } = plan;
  const placeIds = new Set(placesOf(mission).map(({ id }) => id));
  const routeOfSite = new Map<string, number>();
  routes.forEach((route, index) => {
    checkRoute(route, `routes[${index}]`, placeIds);
    for (const { site } of route.stops) {
      const first = routeOfSite.get(site) ?? index;
      if (first !== index && site !== mission.base?.id) {
        throw new InputError(
          `${quote(site)} is on both routes[${first}] and routes[${index}]. A site may be on only one.`,
        );
      }
      routeOfSite.set(site, first);
    }
  });
  checkLaunch(plan, placeIds);
  const ferries = ferryCount(routes);
  if (ferries > mission.fleet.count) {
    throw new InputError(
      `The plan uses ${formatCount(ferries, 'ferry', 'ferries')}, but the mission's fleet has ${mission.fleet.count}.`,
    );
  }
}

/** A plan from the JSON value of its file, checked against the mission that it is used with. */
export function parsePlan(json: unknown, mission: Mission): Plan {
  const { format, version } = isRecord(json) ? json : { format: undefined, version: undefined };
  if (format === 'ferrydeck-mission') throw new InputError('This is a mission, where a plan is expected.');
  if (format === 'ferrydeck-plan' && typeof version === 'number' && version > 2) {
    throw new InputError(
      `This plan is version ${version}, from a newer Ferrydeck. This one reads versions 1 and 2: update it.`,
    );
  }
  const plan = validate(planSchema, json, 'The plan');
  checkPlanBelongs(plan, mission);
  return plan;
}
