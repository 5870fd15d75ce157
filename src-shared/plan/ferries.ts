import { sumOf } from '../common/lists';
import type { Site } from '../mission/schema';
import type { Itinerary, Plan, Route, Stop } from './schema';

export interface Ferry {
  /** From 1, through the routes and then their offsets. */
  number: number;
  route: Route;
  routeIndex: number;
  offset: number;
  /** The stops that it makes before its route begins. */
  launch: Stop[];
}

export function ferriesOf(plan: Itinerary): Ferry[] {
  return plan.routes
    .flatMap((route, routeIndex) => route.offsets.map((offset) => ({ route, routeIndex, offset })))
    .map((ferry, index) => ({ number: index + 1, ...ferry, launch: plan.launch?.[index] ?? [] }));
}

export function ferryCount(routes: Route[]): number {
  return sumOf(routes, (route) => route.offsets.length);
}

export function stopCount(routes: Route[]): number {
  return sumOf(routes, (route) => route.stops.length);
}

/** Whether a route is one ferry that never leaves its stop. */
export function staysPut({ stops, offsets, period }: Route): boolean {
  return stops.length === 1 && offsets.length === 1 && stops[0].dwell === period;
}

/** Seconds between a ferry's arrival and the flow of data. `site` is undefined at the base. */
export function overheadOn(route: Route, site: Site | undefined): number {
  return staysPut(route) ? 0 : (site?.overhead ?? 0);
}

/** Whether any ferry has to wait for another on its route to set out first. */
export function sharesRoutes({ routes }: Pick<Plan, 'routes'>): boolean {
  return routes.some(({ offsets }) => offsets.length > 1);
}
