import { SECONDS_PER } from '@shared/common/format';

/** OpenStreetMap asks for this where a tile gives no expiry. */
const DEFAULT_LIFE_SECONDS = 7 * SECONDS_PER.day;
const PAUSE_SECONDS = { unstated: 60, blocked: 600, longest: SECONDS_PER.day };

/** A server's wish to be left alone. */
export interface Pause {
  /** Follows the server's name in a message. */
  cause: string;
  /** Milliseconds since 1970. */
  until: number;
}

/** When a tile must be fetched again, in milliseconds since 1970. Undefined if it may not be kept at all. */
export function expiryOf(headers: Headers): number | undefined {
  const control = headers.get('cache-control')?.toLowerCase() ?? '';
  if (/\bno-store\b/.test(control)) return undefined;
  if (/\bno-cache\b/.test(control)) return Date.now();
  const maxAge = /\bmax-age=(\d+)/.exec(control);
  if (maxAge) return Date.now() + 1000 * Number(maxAge[1]);
  return Date.parse(headers.get('expires') ?? '') || Date.now() + 1000 * DEFAULT_LIFE_SECONDS;
}

export function pauseOf({ status, headers }: Response): Pause | undefined {
  const asked = retryAfterSeconds(headers);
  // OpenStreetMap sends its "Access blocked" picture with status 200. Only this header tells it from a tile.
  if (headers.has('x-blocked')) return pauseFor(asked ?? PAUSE_SECONDS.blocked, 'has blocked these requests');
  if (status === 429 || (status === 503 && asked !== undefined)) {
    return pauseFor(asked ?? PAUSE_SECONDS.unstated, 'is busy, and asks for a pause');
  }
  return undefined;
}

function pauseFor(seconds: number, cause: string): Pause {
  return { cause, until: Date.now() + 1000 * Math.min(seconds, PAUSE_SECONDS.longest) };
}

function retryAfterSeconds(headers: Headers): number | undefined {
  const value = headers.get('retry-after') ?? '';
  if (/^\d+$/.test(value)) return Number(value);
  // A date is by the server's clock, and ours may be wrong.
  const sentAt = Date.parse(headers.get('date') ?? '') || Date.now();
  const seconds = (Date.parse(value) - sentAt) / 1000;
  return seconds > 0 ? seconds : undefined;
}
