import { gunzipSync, inflateSync } from 'node:zlib';
import type { TileAnswer } from '@shared/bridge/tiles';
import { InputError } from '@shared/common/errors';

/** Far more than any real tile, packed or not. */
export const MOST_TILE_BYTES = 32_000_000;

const IMAGE_SIGNATURES: [offset: number, text: string][] = [
  [0, '\x89PNG'],
  [0, '\xff\xd8\xff'],
  [0, 'GIF8'],
  [8, 'WEBP'],
  [4, 'ftypavi'],
];
/** A vector tile is a list of layers, and this byte opens each one. */
const VECTOR_LAYER_TAG = 0x1a;

/** Unpacks a tile, and tells by its content what it is. An empty one is no tile. */
export function recogniseTile(stored: Uint8Array): TileAnswer['tile'] {
  const limit = { maxOutputLength: MOST_TILE_BYTES };
  const isGzip = stored[0] === 0x1f && stored[1] === 0x8b;
  const bytes = isGzip ? gunzipSync(stored, limit) : stored[0] === 0x78 ? inflateSync(stored, limit) : stored;
  if (bytes.length === 0) return undefined;
  const opening = String.fromCharCode(...bytes.subarray(0, 12));
  const isImage = IMAGE_SIGNATURES.some(([offset, text]) => opening.startsWith(text, offset));
  if (!isImage && bytes[0] !== VECTOR_LAYER_TAG) throw new InputError('a tile is neither an image nor a vector tile');
  // A copy, since a Buffer can be a view of a larger pool, all of which would be sent to the window.
  return { bytes: new Uint8Array(bytes), vector: !isImage };
}
