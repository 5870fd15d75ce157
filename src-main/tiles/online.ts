import type { TileAnswer } from '@shared/bridge/tiles';
import { InputError } from '@shared/common/errors';
import type { CachedTile, TileCache } from './cache';
import { expiryOf, pauseOf, type Pause } from './response-headers';
import { MOST_TILE_BYTES, recogniseTile } from './tile-bytes';

type Fetch = (url: string, init: RequestInit) => Promise<Response>;

const TIMEOUT_MS = 20_000;

async function bodyOf(response: Response): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > MOST_TILE_BYTES) throw new InputError('sent something too large to be a tile');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Tiles from a server, through the cache. It fetches only what it is asked for. */
export class OnlineTiles {
  private readonly pending = new Map<string, Promise<TileAnswer>>();
  /** By host. */
  private readonly pauses = new Map<string, Pause>();

  constructor(
    private readonly cache: TileCache,
    private readonly fetch: Fetch,
    private readonly userAgent: string,
  ) {}

  /** A kept tile shows at once, however old, so that a dead network holds nothing up. An expired one is then renewed. */
  async read(url: string): Promise<TileAnswer> {
    const kept = this.cache.get(url);
    if (kept && kept.expiresAt > Date.now()) return { tile: recogniseTile(kept.bytes) };
    const download = this.pending.get(url) ?? this.download(url, kept).finally(() => this.pending.delete(url));
    this.pending.set(url, download);
    return kept ? { tile: recogniseTile(kept.bytes) } : download;
  }

  private async download(url: string, kept: CachedTile | undefined): Promise<TileAnswer> {
    const { host } = new URL(url);
    try {
      this.refuseDuringPause(host);
      const response = await this.fetch(url, {
        headers: { 'User-Agent': this.userAgent, ...(kept?.etag && { 'If-None-Match': kept.etag }) },
        credentials: 'omit',
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      const pause = pauseOf(response);
      if (pause) {
        this.pauses.set(host, pause);
        await response.body?.cancel();
        throw new InputError(pause.cause);
      }
      const { status, headers } = response;
      const unchanged = status === 304 ? kept : undefined;
      const bytes = unchanged?.bytes ?? (await bodyOf(response));
      if (status === 404) return {};
      if (!unchanged && !response.ok) throw new InputError(`refused, with status ${status}`);
      const tile = tileOrRefusal(bytes);
      const etag = headers.get('etag') ?? unchanged?.etag ?? null;
      const expiresAt = expiryOf(headers);
      if (tile && expiresAt !== undefined) this.cache.put(url, { bytes, etag, expiresAt });
      return { tile };
    } catch (error) {
      const cause = error instanceof InputError ? error.message : 'cannot be reached';
      return { problem: `${host} ${cause}. Tiles that you viewed before still show.` };
    }
  }

  private refuseDuringPause(host: string): void {
    const pause = this.pauses.get(host);
    if (pause && Date.now() < pause.until) throw new InputError(pause.cause);
  }
}

/** A hotel's sign-in page, say, must not be kept as a tile. */
function tileOrRefusal(bytes: Uint8Array): TileAnswer['tile'] {
  try {
    return recogniseTile(bytes);
  } catch {
    throw new InputError('sent something that is not a tile');
  }
}
