import type { TileContents } from '@shared/bridge/tiles';
import type { TileAddress } from '@shared/geo/tile-template';

/** An open tile file. */
export interface Archive {
  contents: TileContents;
  read(address: TileAddress): Promise<Uint8Array | undefined>;
  close(): Promise<void>;
}

export const MLT_REFUSAL = 'it holds MapLibre Tiles (MLT), and vector tiles must be MVT';

const MOST_CREDIT_CHARACTERS = 200;
const ENTITIES = new Map(
  Object.entries({ copy: '©', amp: '&', nbsp: ' ', lt: '<', gt: '>', quot: '"', mdash: '—', '#169': '©' }),
);

/** Tile files give their credit as HTML. The map shows its words. */
export function creditText(html: unknown): string {
  if (typeof html !== 'string') return '';
  return html
    .slice(0, 20 * MOST_CREDIT_CHARACTERS)
    .replace(/<[^>]*>/g, '')
    .replace(/&(#?\w+);/g, (entity, name: string) => ENTITIES.get(name) ?? entity)
    .replace(/\s+/g, ' ')
    .trim()
    .slice(0, MOST_CREDIT_CHARACTERS);
}
