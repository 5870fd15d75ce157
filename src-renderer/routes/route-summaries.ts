import { metresBetween } from '@shared/mission/places';
import type { Mission } from '@shared/mission/schema';
import { ferriesOf } from '@shared/planning/ferries';
import type { Plan } from '@shared/planning/schema';

export interface RouteSummary {
  ferries: number[];
  stops: number;
  period: number;
  metres: number;
}

export function summariseRoutes(mission: Mission, plan: Plan): RouteSummary[] {
  const between = metresBetween(mission);
  const ferries = ferriesOf(plan);
  return plan.routes.map(({ stops, period }, index) => ({
    ferries: ferries.filter(({ routeIndex }) => routeIndex === index).map(({ number }) => number),
    stops: stops.length,
    period,
    metres: stops.reduce((sum, stop, place) => sum + between(stop.site, stops[(place + 1) % stops.length].site), 0),
  }));
}

/** F1, or F2–4. */
export function ferriesLabel(numbers: number[]): string {
  return numbers.length === 1 ? `F${numbers[0]}` : `F${numbers[0]}–${numbers.at(-1)}`;
}
