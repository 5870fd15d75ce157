import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { setTimeout as pause } from 'node:timers/promises';

const PAUSE_MS = 1000;

/** An answer that asking again would not change. */
class Refusal extends Error {}

/** Makes a try for each entry of `waitsMs`, which is how long the server may take to answer that try. */
export async function download(url: string, file: string, waitsMs: readonly number[]): Promise<void> {
  const [waitMs, ...laterWaitsMs] = waitsMs;
  try {
    await downloadOnce(url, file, waitMs);
  } catch (error) {
    if (error instanceof Refusal || laterWaitsMs.length === 0) throw error;
    await pause(PAUSE_MS);
    await download(url, file, laterWaitsMs);
  }
}

async function downloadOnce(url: string, file: string, waitMs: number): Promise<void> {
  // Unlike Node's own fetch, this one can follow HTTPS_PROXY and give up on a stalled transfer.
  const { EnvHttpProxyAgent, fetch } = await import('undici');
  const dispatcher = new EnvHttpProxyAgent({ connectTimeout: waitMs, bodyTimeout: 3 * waitMs });
  const unanswered = new AbortController();
  const timer = setTimeout(() => unanswered.abort(new Error('no answer')), waitMs);
  try {
    const response = await fetch(url, { dispatcher, signal: unanswered.signal });
    clearTimeout(timer);
    const { status } = response;
    if (status >= 500 || status === 408 || status === 429) throw new Error(`HTTP ${status}`);
    if (!response.ok || !response.body) throw new Refusal(`HTTP ${status}`);
    await pipeline(response.body, createWriteStream(file));
  } catch (error) {
    throw error instanceof Error && error.cause instanceof Error ? error.cause : error;
  } finally {
    clearTimeout(timer);
    await dispatcher.destroy();
  }
}
