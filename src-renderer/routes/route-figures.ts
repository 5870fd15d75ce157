import { metresBetween } from '@shared/mission/places';
import type { Mission } from '@shared/mission/schema';
import { ferriesOf } from '@shared/plan/ferries';
import type { Plan } from '@shared/plan/schema';

export function lapMetres(mission: Mission, { routes }: Plan): number[] {
  const between = metresBetween(mission);
  return routes.map(({ stops }) =>
    stops.reduce((sum, stop, place) => sum + between(stop.site, stops[(place + 1) % stops.length].site), 0),
  );
}

export function ferryNumbersByRoute(plan: Plan): number[][] {
  const ferries = ferriesOf(plan);
  return plan.routes.map((route) => ferries.filter((ferry) => ferry.route === route).map(({ number }) => number));
}

/** F1, or F2–4. */
export function ferriesLabel(numbers: number[]): string {
  return numbers.length === 1 ? `F${numbers[0]}` : `F${numbers[0]}–${numbers.at(-1)}`;
}
