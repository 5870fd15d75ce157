import { withLand } from '@shared/land/built-in';
import type { Mission } from '@shared/mission/schema';
import { SAMPLE_PLANNING } from '@shared/planning/planner/options';
import { missions } from '../state/missions.svelte';
import { planning } from '../state/planning.svelte';
import { loadWorld } from '../state/world';

/** Opens a copy of a sample, which is planned as it appears. */
export async function openSample(mission: Mission): Promise<void> {
  await missions.create(mission.builtInLand ? withLand(mission, await loadWorld()) : mission);
  void planning.plan(SAMPLE_PLANNING);
}
