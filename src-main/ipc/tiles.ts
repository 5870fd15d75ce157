import { join } from 'node:path';
import { app, dialog, session } from 'electron';
import { z } from 'zod';
import { TILE_CACHE_BYTES, type TileCalls } from '@shared/bridge/tiles';
import type { Context } from '../context';
import { TileCache } from '../tiles/cache';
import { MapLibrary, onlineMapSchema } from '../tiles/library';
import { OnlineTiles } from '../tiles/online';
import { noArgs, rowId, type Handlers } from './handlers';

const DEEPEST_ZOOM = 24;
const index = z.int().min(0);
const addressSchema = z
  .object({ z: index.max(DEEPEST_ZOOM), x: index, y: index })
  .refine((tile) => Math.max(tile.x, tile.y) < 2 ** tile.z, 'There is no such tile');

export function tileHandlers({ home, window, log }: Context): Handlers<TileCalls> {
  const cache = new TileCache(join(home, 'tile-cache.sqlite'), TILE_CACHE_BYTES, (error) =>
    log('The tile cache failed', error),
  );
  // A session of its own follows the system's proxy and certificates, while the window's stays shut off.
  const online = new OnlineTiles(
    cache,
    (url, init) => session.fromPartition('tiles', { cache: false }).fetch(url, init),
    `Ferrydeck/${app.getVersion()} (message ferry console)`,
  );
  const library = new MapLibrary(join(home, 'map-layers.json'), online);
  app.on('will-quit', () => {
    cache.close();
    void library.close();
  });

  return {
    listMapLayers: { args: noArgs, run: () => library.list() },
    addMapFile: {
      args: noArgs,
      async run() {
        const { canceled, filePaths } = await dialog.showOpenDialog(window(), {
          title: 'Open a map file',
          properties: ['openFile'],
          filters: [
            { name: 'MBTiles and PMTiles', extensions: ['mbtiles', 'pmtiles'] },
            { name: 'All files', extensions: ['*'] },
          ],
        });
        return canceled ? undefined : library.add(filePaths[0]);
      },
    },
    showMapFile: { args: z.tuple([rowId, z.boolean()]), run: (id, shown) => library.show(id, shown) },
    removeMapFile: { args: z.tuple([rowId]), run: (id) => library.remove(id) },
    setOnlineMap: { args: z.tuple([onlineMapSchema]), run: (settings) => library.setOnline(settings) },
    readTile: { args: z.tuple([index, addressSchema]), run: (layerId, address) => library.read(layerId, address) },
    tileCacheBytes: { args: noArgs, run: () => cache.bytes },
    clearTileCache: { args: noArgs, run: () => cache.clear() },
  };
}
