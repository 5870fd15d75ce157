import type { Mission } from '@shared/mission/schema';
import { missions } from '../state/missions.svelte';
import { planning } from '../state/planning.svelte';

const PLANNING_SECONDS = 1;

/** Opens a copy of a sample, which is planned as it appears. */
export async function openSample(mission: Mission): Promise<void> {
  await missions.create(mission);
  void planning.plan('best', PLANNING_SECONDS);
}
