import type { TileAddress } from '../geo/tile-template';

export const OPENSTREETMAP = {
  address: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
  attribution: '© OpenStreetMap contributors',
} as const;

/** The most that the online map keeps on disk. */
export const TILE_CACHE_BYTES = 250_000_000;

/** The online map's id among the layers. */
export const ONLINE_LAYER = 0;

/** What a tile file holds. */
export interface TileContents {
  vector: boolean;
  minZoom: number;
  maxZoom: number;
  bounds: [west: number, south: number, east: number, north: number];
  /** Plain text. */
  attribution: string;
}

/** One of the operator's tile files. It has `contents`, or else a `problem`. */
export interface MapFile {
  id: number;
  name: string;
  path: string;
  shown: boolean;
  contents?: TileContents;
  problem?: string;
}

export interface OnlineMap {
  shown: boolean;
  /** With {z}, {x} and {y} where the tile's numbers go. */
  address: string;
  attribution: string;
}

export interface MapLayers {
  /** From the bottom up. */
  files: MapFile[];
  online: OnlineMap;
}

/** With neither part, the layer has no such tile. */
export interface TileAnswer {
  /** An image, or an unpacked vector tile. */
  tile?: { bytes: Uint8Array; vector: boolean };
  problem?: string;
}

export interface TileCalls {
  /** Also tries again each file that had a problem. */
  listMapLayers(): MapLayers;
  /** Asks for an MBTiles or PMTiles file. Gives nothing if the operator cancels. */
  addMapFile(): MapLayers | undefined;
  showMapFile(id: number, shown: boolean): MapLayers;
  /** Forgets a file, and leaves it on disk. */
  removeMapFile(id: number): MapLayers;
  setOnlineMap(online: OnlineMap): MapLayers;
  readTile(layerId: number, address: TileAddress): TileAnswer;
  tileCacheBytes(): number;
  clearTileCache(): void;
}
