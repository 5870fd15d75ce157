import type { Site } from '@shared/mission/schema';
import { openMission } from './mission.svelte';

/** The one selection that the map, the tables and the charts share. */
class Selection {
  #ids: string[] = $state.raw([]);
  /** A ferry's number, from 1. */
  ferry: number | undefined = $state();

  readonly siteIds: ReadonlySet<string> = $derived(new Set(this.#ids));
  /** The site picked last: the one that a chart shows. */
  readonly siteId: string | undefined = $derived(this.#ids.at(-1));
  /** Those of the selected sites that the open mission has. */
  readonly sites: Site[] = $derived(this.#ids.flatMap((id) => openMission.siteById.get(id) ?? []));

  selectSites(ids: Iterable<string>): void {
    this.#ids = [...new Set(ids)];
  }

  toggleSite(id: string): void {
    this.#ids = this.siteIds.has(id) ? this.#ids.filter((other) => other !== id) : [...this.#ids, id];
  }

  clear(): void {
    this.#ids = [];
    this.ferry = undefined;
  }
}

export const selection = new Selection();
