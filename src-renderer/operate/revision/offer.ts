import { shell } from '../../state/shell.svelte';
import { Desk } from '../state/desk.svelte';
import { operations } from '../state/operations.svelte';
import { hasPendingChanges } from './pending';

/** Whether the open mission has a running operation that lacks the operator's edits. */
export function canCarryOn(): boolean {
  const running = operations.runningMonitor;
  return running !== undefined && hasPendingChanges(running);
}

/** Shows the running operation, with the dialog that applies those edits to it. */
export function offerCarryOn(): void {
  const running = operations.runningMonitor;
  if (!running) return;
  Desk.of(running).carryingOn = true;
  void operations.choose(running.operation.id);
  shell.view = 'operate';
}
