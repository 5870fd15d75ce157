import { SAMPLES } from '@shared/mission/samples/samples';
import { openSample } from '../missions/open-sample';
import { typedUnits } from '../state/mission-units';
import { missions } from '../state/missions.svelte';
import { loadPreferences } from '../state/preferences.svelte';
import { keepTypedUnitsIn } from '../ui/typed-units';

/** Reads what the window needs before it can show a mission. */
export async function start(): Promise<void> {
  await loadPreferences();
  keepTypedUnitsIn(typedUnits);
  if (!(await missions.resume())) await openSample(SAMPLES[0].mission);
}
