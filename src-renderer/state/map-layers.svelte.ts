import { z } from 'zod';
import { ONLINE_LAYER, OPENSTREETMAP, type MapLayers, type OnlineMap, type TileContents } from '@shared/bridge/tiles';
import { showError, toasts } from '../ui/toasts.svelte';
import { call } from './bridge';
import { Remembered } from './preferences.svelte';

export interface TileSource
  extends Pick<TileContents, 'minZoom' | 'maxZoom' | 'attribution'>, Partial<Pick<TileContents, 'vector' | 'bounds'>> {
  id: number;
  name: string;
  /** Differs whenever its tiles would. */
  key: string;
}

/** Most servers, and OpenStreetMap's, go this deep. */
const ONLINE_MAX_ZOOM = 19;

/** What lies under every map in the window. The main process keeps it. */
class Layers {
  readonly grid = new Remembered('mapGrid', z.boolean(), true);
  #layers: MapLayers = $state.raw({ files: [], online: { shown: false, ...OPENSTREETMAP } });
  #started = false;

  readonly files = $derived(this.#layers.files);
  readonly online = $derived(this.#layers.online);
  /** The layers to draw, from the bottom up. */
  readonly sources: TileSource[] = $derived([
    ...(this.online.shown
      ? [
          {
            id: ONLINE_LAYER,
            name: 'The online map',
            key: this.online.address,
            attribution: this.online.attribution,
            minZoom: 0,
            maxZoom: ONLINE_MAX_ZOOM,
          },
        ]
      : []),
    ...this.files.flatMap(({ id, name, path, shown, contents }) =>
      shown && contents ? { id, name, key: `${id} ${path}`, ...contents } : [],
    ),
  ]);

  /** Reads the layers for the first map, and says if a file has gone missing since the last time. */
  start(): void {
    if (this.#started) return;
    this.#started = true;
    this.refresh().then(() => {
      for (const { shown, problem } of this.files) {
        if (shown && problem) toasts.show({ message: problem, status: 'caution' });
      }
    }, showError);
  }

  async refresh(): Promise<void> {
    this.#layers = await call('listMapLayers');
  }

  async addFile(): Promise<void> {
    this.#layers = (await call('addMapFile')) ?? this.#layers;
  }

  async showFile(id: number, shown: boolean): Promise<void> {
    this.#layers = await call('showMapFile', id, shown);
  }

  async removeFile(id: number): Promise<void> {
    this.#layers = await call('removeMapFile', id);
  }

  async setOnline(changes: Partial<OnlineMap>): Promise<void> {
    this.#layers = await call('setOnlineMap', { ...this.online, ...changes });
  }
}

export const mapLayers = new Layers();
