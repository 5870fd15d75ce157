import type { Mission } from '@shared/mission/schema';
import { elapsedAt, type OperationSummary } from '@shared/operation/schema';
import { clock } from '../../state/clock.svelte';
import { loadOperation } from '../state/load-operation';
import { operations } from '../state/operations.svelte';
import { Analyst } from '../worker/Analyst';

/** What each of a mission's sites holds at the instant `start`, by an earlier operation that ends now if not before. */
export async function levelsFrom(last: OperationSummary, mission: Mission, start: number): Promise<number[]> {
  const end = elapsedAt(last, clock.read());
  const at = elapsedAt({ start: last.start }, start);
  const open = operations.monitors.find(({ operation }) => operation.id === last.id);
  if (open) return open.analyst.ask('levelsLeft', end, at, mission);
  const analyst = new Analyst();
  try {
    await loadOperation(last.id, analyst);
    return await analyst.ask('levelsLeft', end, at, mission);
  } finally {
    analyst.dismiss();
  }
}
