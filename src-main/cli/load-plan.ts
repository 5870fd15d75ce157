import { isRecord } from '@shared/mission/json';
import type { Mission } from '@shared/mission/schema';
import { planMisfits } from '@shared/planning/misfits';
import { parsePlan } from '@shared/planning/parse';
import type { Plan } from '@shared/planning/schema';
import { warn } from './output';
import { loadJson } from './read-file';

/** A plan file, or the plan inside a saved mission. Warns if it is out of date for `mission`. */
export async function loadPlan(path: string, mission: Mission): Promise<Plan> {
  const plan = await loadJson(path, (json) => parsePlan((isRecord(json) && json.plan) || json, mission));
  planMisfits(plan, mission).forEach(warn);
  return plan;
}
