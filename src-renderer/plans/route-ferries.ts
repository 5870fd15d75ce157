import { ferriesOf } from '@shared/plan/ferries';
import type { Plan } from '@shared/plan/schema';

export function ferryNumbersByRoute(plan: Plan): number[][] {
  const ferries = ferriesOf(plan);
  return plan.routes.map((route) => ferries.filter((ferry) => ferry.route === route).map(({ number }) => number));
}

/** F1, or F2–4. */
export function ferriesLabel(numbers: number[]): string {
  return numbers.length === 1 ? `F${numbers[0]}` : `F${numbers[0]}–${numbers.at(-1)}`;
}
