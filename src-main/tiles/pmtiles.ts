import { open } from 'node:fs/promises';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { Compression, PMTiles, ResolvedValueCache, TileType, type Source } from 'pmtiles';
import { InputError } from '@shared/common/errors';
import { isRecord } from '@shared/common/json';
import { creditText, MLT_REFUSAL, type Archive } from './archive';
import { MOST_TILE_BYTES } from './tile-bytes';

const CACHED_DIRECTORIES = 64;

async function decompress(packed: ArrayBuffer, compression: Compression): Promise<ArrayBuffer> {
  if (compression === Compression.None || compression === Compression.Unknown) return packed;
  const unpack = compression === Compression.Brotli ? brotliDecompressSync : gunzipSync;
  return new Uint8Array(unpack(packed, { maxOutputLength: MOST_TILE_BYTES })).buffer;
}

export async function openPmtiles(path: string): Promise<Archive> {
  const file = await open(path, 'r');
  const source: Source = {
    getKey: () => path,
    async getBytes(offset, length) {
      if (length > MOST_TILE_BYTES) throw new InputError('it claims a tile of an impossible size');
      const { buffer, bytesRead } = await file.read(new Uint8Array(length), 0, length, offset);
      return { data: buffer.buffer.slice(0, bytesRead) };
    },
  };
  try {
    const archive = new PMTiles(source, new ResolvedValueCache(CACHED_DIRECTORIES, true, decompress), decompress);
    const header = await archive.getHeader();
    if (header.tileDataOffset + (header.tileDataLength ?? 0) > (await file.stat()).size) {
      throw new InputError('it is cut short, as by a download that did not finish');
    }
    if (header.tileCompression === Compression.Zstd)
      throw new InputError('it is packed with Zstandard, not gzip or Brotli');
    if (header.tileType === TileType.Mlt) throw new InputError(MLT_REFUSAL);
    if (header.tileType > TileType.Mlt) throw new InputError('its tiles are of a kind that Ferrydeck does not know');
    const metadata = header.jsonMetadataLength > 0 ? await archive.getMetadata() : undefined;
    const { minZoom, maxZoom, minLon, minLat, maxLon, maxLat } = header;
    return {
      contents: {
        vector: header.tileType === TileType.Mvt,
        minZoom,
        maxZoom,
        bounds: minLat < maxLat ? [minLon, minLat, maxLon, maxLat] : [-180, -85, 180, 85],
        attribution: creditText(isRecord(metadata) && metadata.attribution),
      },
      async read({ z, x, y }) {
        const found = await archive.getZxy(z, x, y);
        return found && new Uint8Array(found.data);
      },
      close: () => file.close(),
    };
  } catch (error) {
    await file.close();
    throw error;
  }
}
