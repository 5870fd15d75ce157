import { SAMPLES } from '@shared/mission/samples/samples';
import { openSample } from '../missions/open-sample';
import { missions } from '../state/missions.svelte';
import { loadPreferences } from '../state/preferences.svelte';

/** Reads what the window needs before it can show a mission. */
export async function start(): Promise<void> {
  await loadPreferences();
  if (!(await missions.resume())) await openSample(SAMPLES[0].mission);
}
