import type { Database } from 'better-sqlite3';
import type { TileContents } from '@shared/bridge/tiles';
import { InputError } from '@shared/common/errors';
import { creditText, MLT_REFUSAL, type Archive } from './archive';
import { openReadOnly } from './open-read-only';
import { recogniseTile } from './tile-bytes';

export function openMbtiles(path: string): Archive {
  const db = openReadOnly(path);
  try {
    db.pragma('trusted_schema = OFF');
    const contents = contentsOf(db);
    const select = db
      .prepare<number[], Uint8Array | null>(
        'SELECT CAST(tile_data AS BLOB) FROM tiles WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?',
      )
      .pluck();
    return {
      contents,
      // MBTiles counts rows from the south.
      read: async ({ z, x, y }) => select.get(z, x, 2 ** z - 1 - y) ?? undefined,
      async close() {
        db.close();
      },
    };
  } catch (error) {
    db.close();
    throw error;
  }
}

/** From the tiles themselves where it can be: the metadata is often missing or wrong. */
function contentsOf(db: Database): TileContents {
  const has = (name: string): boolean =>
    db.prepare('SELECT 1 FROM sqlite_master WHERE name = ? COLLATE NOCASE').get(name) !== undefined;
  if (!has('tiles')) throw new InputError('it is a database with no table of tiles');
  const zoomAtEnd = (order: 'ASC' | 'DESC'): number | undefined =>
    db.prepare<[], number>(`SELECT zoom_level FROM tiles ORDER BY zoom_level ${order} LIMIT 1`).pluck().get();
  const [minZoom, maxZoom] = [zoomAtEnd('ASC'), zoomAtEnd('DESC')];
  if (minZoom === undefined || maxZoom === undefined) throw new InputError('it holds no tiles');

  const rows = has('metadata') ? db.prepare<[], [string, unknown]>('SELECT name, value FROM metadata').raw().all() : [];
  const metadata = new Map(rows);
  if (/^mlt$|maplibre/i.test(String(metadata.get('format')))) throw new InputError(MLT_REFUSAL);
  const sample = db
    .prepare<[], Uint8Array>('SELECT CAST(tile_data AS BLOB) FROM tiles WHERE length(tile_data) > 0')
    .pluck()
    .get();
  return {
    vector: (sample && recogniseTile(sample)?.vector) ?? metadata.get('format') === 'pbf',
    minZoom: Number(minZoom),
    maxZoom: Number(maxZoom),
    bounds: statedBounds(metadata.get('bounds')) ?? boundsAtZoom(db, minZoom),
    attribution: creditText(metadata.get('attribution')),
  };
}

function statedBounds(text: unknown): TileContents['bounds'] | undefined {
  const [west, south, east, north] = String(text).split(',').map(Number);
  return Number.isFinite(west + east) && south < north ? [west, south, east, north] : undefined;
}

function boundsAtZoom(db: Database, zoom: number): TileContents['bounds'] {
  const [left, bottom, right, top] = db
    .prepare<[number], number[]>(
      'SELECT min(tile_column), min(tile_row), max(tile_column) + 1, max(tile_row) + 1 FROM tiles WHERE zoom_level = ?',
    )
    .raw()
    .all(zoom)[0];
  const lon = (column: number): number => (360 * column) / 2 ** zoom - 180;
  const lat = (row: number): number => (Math.atan(Math.sinh(Math.PI * ((2 * row) / 2 ** zoom - 1))) * 180) / Math.PI;
  return [lon(left), lat(bottom), lon(right), lat(top)];
}
