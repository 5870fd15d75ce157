import type { Mission } from '@shared/mission/schema';
import { ferriesOf } from '@shared/plan/ferries';
import { legFinder } from '@shared/plan/legs';
import type { Plan } from '@shared/plan/schema';
import { metresAlong } from '@shared/travel/leg';

export function lapMetres(mission: Mission, { routes }: Plan): number[] {
  const legsOf = legFinder(mission);
  return routes.map(({ stops }) => metresAlong(legsOf(stops)));
}

export function ferryNumbersByRoute(plan: Plan): number[][] {
  const ferries = ferriesOf(plan);
  return plan.routes.map((route) => ferries.filter((ferry) => ferry.route === route).map(({ number }) => number));
}

/** F1, or F2–4. */
export function ferriesLabel(numbers: number[]): string {
  return numbers.length === 1 ? `F${numbers[0]}` : `F${numbers[0]}–${numbers.at(-1)}`;
}
