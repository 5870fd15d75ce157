import { isRecord, parseJson } from '@shared/common/json';
import type { Mission } from '@shared/mission/schema';
import { planMisfits } from '@shared/plan/misfits';
import { parsePlan } from '@shared/plan/parse';
import type { Plan } from '@shared/plan/schema';
import { aboutFile, readBytes } from '../files/read-file';
import { warn } from './output';

/** A plan file, or the plan inside a saved mission. Warns if it is out of date for `mission`. */
export async function loadPlan(path: string, mission: Mission): Promise<Plan> {
  const { decodeText } = await import('@shared/formats/read/text');
  const plan = await aboutFile(path, async () => {
    const json = parseJson(decodeText(await readBytes(path)).text);
    return parsePlan((isRecord(json) && json.plan) || json, mission);
  });
  planMisfits(plan, mission).forEach(warn);
  return plan;
}
