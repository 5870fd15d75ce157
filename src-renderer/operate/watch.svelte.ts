import { untrack } from 'svelte';
import { onEvent } from '../state/bridge';
import { clock } from '../state/clock.svelte';
import { openMission } from '../state/mission.svelte';
import { missions } from '../state/missions.svelte';
import { shell } from '../state/shell.svelte';
import { attempt } from '../ui/toasts.svelte';
import { Desk } from './state/desk.svelte';
import { operations } from './state/operations.svelte';

/** Goes to the alerts of a mission's running operation. */
export function showAlerts(missionId: number): void {
  void attempt(async () => {
    if (missionId !== openMission.id) await missions.open(missionId);
    if (operations.running) await operations.choose(operations.running.id);
    if (operations.shown) Desk.of(operations.shown).tab = 'alerts';
    shell.view = 'operate';
  });
}

/** Keeps every running operation up to date, for as long as the calling component is mounted. */
export function watchOperations(): void {
  $effect(() => {
    // Deleting a mission opens another, so this also closes the deleted mission's operations.
    if (openMission.id) untrack(() => void operations.sync());
  });
  $effect(() => {
    if (clock.now && clock.zone)
      untrack(() => operations.monitors.forEach((monitor) => void monitor.assessor.refresh()));
  });
  $effect(() => onEvent('notificationClicked', showAlerts));
}
