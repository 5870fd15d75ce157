import L from 'leaflet';
import { ONLINE_LAYER } from '@shared/bridge/tiles';
import { messageOf } from '@shared/common/errors';
import type { TileAddress } from '@shared/geo/tile-template';
import { call } from '../../state/bridge';
import type { TileSource } from '../../state/map-layers.svelte';
import type { Palette } from '../palette';
import type { TileJob, TileResult } from './worker';

/** Why a layer shows less than it might. With no `problem`, it has nothing for this place and zoom. */
export interface TileNews {
  source: TileSource;
  problem?: string;
}

type Draw = (job: Pick<TileJob, 'tile' | 'cutout'>) => Promise<ImageBitmap | undefined>;

/** An image enlarged by more levels than this shows less detail than the built-in map. */
const MOST_RASTER_ENLARGEMENT = 4;

class SourceLayer extends L.GridLayer {
  constructor(
    readonly source: TileSource,
    private readonly draw: Draw,
  ) {
    // A server is asked only for where the map comes to rest.
    super({ updateWhenIdle: source.id === ONLINE_LAYER, updateWhenZooming: false });
  }

  /** Set when a tile around the view has failed, or when none of them has a picture. */
  get news(): TileNews | undefined {
    const tiles = Object.values(this._tiles)
      .filter(({ current }) => current)
      .map(({ el }) => el.dataset);
    const problem = tiles.find((tile) => tile.problem)?.problem;
    const empty = !this.isLoading() && !tiles.some((tile) => tile.tile);
    return problem || empty ? { source: this.source, problem } : undefined;
  }

  protected override createTile(address: L.Coords, done: L.DoneCallback): HTMLElement {
    const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
    void this.fill(canvas, address)
      .catch((error: unknown) => (canvas.dataset.problem = messageOf(error)))
      .then(() => {
        if (canvas.isConnected) done(undefined, canvas);
      });
    return canvas;
  }

  /** From the tile itself, or else from the nearest larger one that holds it. */
  private async fill(canvas: HTMLCanvasElement, { z, x, y }: TileAddress): Promise<void> {
    const { id, name, minZoom, maxZoom, vector } = this.source;
    if (y < 0 || y >= 2 ** z) return;
    const deepest = Math.min(z, maxZoom);
    // In a vector file, a missing tile means that there is nothing there.
    for (let zoom = deepest; zoom >= Math.max(minZoom, vector ? deepest : z - MOST_RASTER_ENLARGEMENT); zoom--) {
      const parts = 2 ** (z - zoom);
      const { tile, problem } = await call('readTile', id, {
        z: zoom,
        x: Math.floor(x / parts),
        y: Math.floor(y / parts),
      });
      if (problem) throw new Error(problem);
      if (!canvas.isConnected) return;
      if (!tile) continue;
      const picture = await this.draw({ tile, cutout: { parts, column: x % parts, row: y % parts } });
      if (!picture) throw new Error(`${name} has damaged tiles here.`);
      Object.assign(canvas, { width: picture.width, height: picture.height });
      canvas.getContext('2d')?.drawImage(picture, 0, 0);
      picture.close();
      canvas.dataset.tile = `${z}/${x}/${y}`;
      return;
    }
  }
}

/** The operator's tile files and the online map, between the built-in map and the routes. */
export class TileLayers {
  private layers: SourceLayer[] = [];
  private palette?: Palette;
  private worker?: Worker;
  private readonly waiting = new Map<number, (picture: ImageBitmap | undefined) => void>();
  private jobCount = 0;

  constructor(private readonly map: L.Map) {
    map.on('unload', () => this.worker?.terminate());
  }

  show(sources: readonly TileSource[], palette: Palette, onnews: (news: TileNews[]) => void): void {
    const reusable = palette === this.palette ? this.layers : [];
    const report = (): void => onnews(this.layers.flatMap((layer) => layer.news ?? []));
    const layers = sources.map(
      (source) =>
        reusable.find((layer) => layer.source.key === source.key) ??
        new SourceLayer(source, (job) => this.draw({ ...job, palette })).on('load', report),
    );
    for (const layer of this.layers) if (!layers.includes(layer)) layer.remove();
    this.layers = layers;
    this.palette = palette;
    layers.forEach((layer, index) => layer.setZIndex(index + 1).addTo(this.map));
    report();
  }

  /** Asks again for every tile in view. */
  retry(): void {
    for (const layer of this.layers) layer.redraw();
  }

  private draw(job: Omit<TileJob, 'id' | 'pixelRatio'>): Promise<ImageBitmap | undefined> {
    if (!this.worker) {
      this.worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
      this.worker.onmessage = ({ data }: MessageEvent<TileResult>) => {
        this.waiting.get(data.id)?.(data.picture);
        this.waiting.delete(data.id);
      };
    }
    const id = this.jobCount++;
    this.worker.postMessage({ ...job, id, pixelRatio: window.devicePixelRatio } satisfies TileJob);
    return new Promise((resolve) => this.waiting.set(id, resolve));
  }
}
