import type { LatLon } from '@shared/geo/distance';
import type { Channel, Zone } from '@shared/mission/schema';
import { mapTools, type MapTool } from '../state/map-tools.svelte';
import { openMission } from '../state/mission.svelte';
import { selection } from '../state/selection.svelte';
import { toasts } from '../ui/toasts.svelte';
import { hasCorner, type Corner } from './shapes';

const DRAWING_TOOLS = ['draw-polygon', 'draw-circle', 'cut-channel'] as const satisfies MapTool[];

export type DrawingTool = (typeof DRAWING_TOOLS)[number];

interface Choice {
  id?: string;
  corner?: Corner;
  isLand?: boolean;
  channelId?: string;
}

const FIRST_CHANNEL_METRES = 100;

/** The zone that is being drawn or reshaped, which the map and the list share. */
class ZoneTools {
  /** Whether the list is unfolded. */
  isListed = $state(false);
  /** The width of open water in the next channel, in metres. */
  channelWidth = $state(FIRST_CHANNEL_METRES);
  /** Set to bring a zone, or some positions, into view. */
  revealed: { zone: Zone } | { positions: LatLon[] } | undefined = $state.raw();
  /** Set to give the map the keys. */
  wantsMapFocus = $state(false);
  #picked: (Choice & { missionId: number }) | undefined = $state.raw();

  readonly tool: DrawingTool | undefined = $derived(DRAWING_TOOLS.find((tool) => tool === mapTools.tool));
  /** What has been drawn so far. Another tool starts afresh. */
  points: LatLon[] = $derived.by(() => {
    void this.tool;
    return [];
  });

  /** There is one selection, so sites take it from a zone. */
  readonly #current = $derived(
    this.#picked?.missionId === openMission.id && selection.siteIds.size === 0 ? this.#picked : undefined,
  );
  readonly zone: Zone | undefined = $derived(openMission.mission.zones?.find(({ id }) => id === this.#current?.id));
  readonly corner: Corner | undefined = $derived.by(() => {
    const corner = this.#current?.corner;
    return corner && this.zone?.polygon && hasCorner(this.zone.polygon, corner) ? corner : undefined;
  });
  readonly channel: Channel | undefined = $derived(
    openMission.mission.channels?.find(({ id }) => id === this.#current?.channelId),
  );
  /** Whether the land's entry is chosen. Only then does a click on the map pick a piece of it. */
  readonly isOnLand: boolean = $derived(this.zone ? Boolean(this.zone.land) : Boolean(this.#current?.isLand));

  select(id: string, corner?: Corner): void {
    this.#pick({ id, corner });
  }

  selectLand(): void {
    this.#pick({ isLand: true });
  }

  selectChannel(channelId: string): void {
    this.#pick({ channelId });
  }

  clear(): void {
    this.#picked = undefined;
  }

  toggle(tool: DrawingTool): void {
    if (openMission.mission.distances) {
      const message = 'Zones cannot be combined with a distance matrix. Remove the matrix on the Fleet tab first.';
      return toasts.show({ message, status: 'info' });
    }
    mapTools.toggle(tool);
    this.points = [];
    if (this.tool) this.#pick({});
  }

  /** Goes back one step: from a corner to its zone, and from that to nothing. Says whether there was one. */
  stepBack(): boolean {
    if (!this.zone && !this.channel && !this.isOnLand) return false;
    if (this.zone && this.corner) this.select(this.zone.id);
    else this.clear();
    return true;
  }

  #pick(what: Choice): void {
    if (selection.siteIds.size > 0) selection.selectSites([]);
    this.#picked = { missionId: openMission.id, ...what };
    this.isListed = true;
  }
}

export const zoneTools = new ZoneTools();
