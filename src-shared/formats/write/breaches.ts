import type { UnitSystem } from '../../common/format';
import { breachFinder, describeBreaches } from '../../plan/breaches';
import { leadInLegs, legsAfter, type ExportPlan } from './export-plan';
import { sortiesOf } from './sorties';

/** Names the legs that break a zone, and the calls beyond reach, by the mission as it is now. */
export function breachWarnings(exportPlan: ExportPlan, units?: UnitSystem): string[] {
  const { current, plan, routes, exportFerries } = exportPlan;
  if (current.version === 1 && plan.version === 1) return [];
  const sorties = exportFerries.flatMap((exportFerry) => sortiesOf(exportPlan, exportFerry));
  const legs = new Set([
    ...routes.flatMap(({ calls }) => legsAfter(calls)),
    ...exportFerries.flatMap(leadInLegs),
    ...sorties.flatMap(({ wayOut, wayHome }) => [wayOut, wayHome]).filter(({ metres }) => metres > 0),
  ]);
  return describeBreaches([...legs].flatMap(breachFinder(current)), current, units);
}
