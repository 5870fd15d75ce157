import { mapTools } from './map-tools.svelte';
import { selection } from './selection.svelte';
import { shell } from './shell.svelte';

/** Selects sites, and brings them into view on the map and in the table. */
export function showSites(ids: string[]): void {
  selection.selectSites(ids);
  mapTools.reveal(ids);
  shell.tab = 'sites';
}
