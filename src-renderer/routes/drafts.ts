import type { PlanFault } from '@shared/plan/replay';
import type { RouteDraft } from '@shared/planning/timetable/hand-edit';

/** Negative when the routes ask for more ferries than the fleet has. */
export function spareFerries(drafts: RouteDraft[], fleetSize: number): number {
  return drafts.reduce((spare, { ferries }) => spare - ferries, fleetSize);
}

/** With an empty route at the end. Its ferry is a spare one, or else comes from the route that has most. */
export function withNewRoute(drafts: RouteDraft[], fleetSize: number): RouteDraft[] {
  const most = Math.max(...drafts.map(({ ferries }) => ferries));
  const donor = spareFerries(drafts, fleetSize) <= 0 && most > 1 && drafts.find(({ ferries }) => ferries === most);
  return [
    ...drafts.map((draft) => (draft === donor ? { ...draft, ferries: most - 1 } : draft)),
    { calls: [], ferries: 1 },
  ];
}

export function tooManyStops(drafts: RouteDraft[], maxStops = Infinity): PlanFault[] {
  return drafts.flatMap(({ calls }, index) =>
    calls.length > maxStops
      ? { kind: 'stops', message: `Route ${index + 1} has ${calls.length} stops, and the limit is ${maxStops}.` }
      : [],
  );
}
