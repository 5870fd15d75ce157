import { call } from '../state/bridge';
import { attempt, toasts } from '../ui/toasts.svelte';

/** Says that files were written, with a way to them. */
export function announceSaved(message: string): void {
  toasts.show({ message, status: 'ok', action: { label: 'Show', run: () => attempt(() => call('showExportedFile')) } });
}
