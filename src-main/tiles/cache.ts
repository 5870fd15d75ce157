import { existsSync, rmSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import { faultOf } from '../store/faults';

export interface CachedTile {
  bytes: Uint8Array;
  etag: string | null;
  /** Milliseconds since 1970. */
  expiresAt: number;
}

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS tiles (
    url TEXT PRIMARY KEY, last_use INTEGER NOT NULL, size INTEGER NOT NULL,
    etag TEXT, expires_at REAL NOT NULL, bytes BLOB NOT NULL
  ) STRICT;
  CREATE INDEX IF NOT EXISTS tiles_by_use ON tiles (last_use, size);`;
const NEXT_USE = '(SELECT coalesce(max(last_use), 0) + 1 FROM tiles)';

/**
 * Online tiles that were viewed. When they pass the limit, those longest unseen go. The map works without it, so a
 * fault here is only logged, and a damaged file is started afresh.
 */
export class TileCache {
  private db?: Database;
  private total = 0;

  constructor(
    private readonly path: string,
    private readonly mostBytes: number,
    private readonly onfault: (error: unknown) => void,
  ) {}

  get bytes(): number {
    return existsSync(this.path) ? (this.using(() => this.total) ?? 0) : 0;
  }

  get(url: string): CachedTile | undefined {
    return this.using((db) => {
      db.prepare(`UPDATE tiles SET last_use = ${NEXT_USE} WHERE url = ?`).run(url);
      return db
        .prepare<[string], CachedTile>('SELECT bytes, etag, expires_at AS expiresAt FROM tiles WHERE url = ?')
        .get(url);
    });
  }

  put(url: string, { bytes, etag, expiresAt }: CachedTile): void {
    this.using((db) => {
      const remove = (which: string, ...values: string[]): number =>
        db
          .prepare<string[], number>(`DELETE FROM tiles WHERE url = ${which} RETURNING size`)
          .pluck()
          .get(...values) ?? 0;
      this.total = db.transaction(() => {
        let total = this.total + bytes.length - remove('?', url);
        db.prepare(`INSERT INTO tiles VALUES (?, ${NEXT_USE}, ?, ?, ?, ?)`).run(
          url,
          bytes.length,
          etag,
          expiresAt,
          bytes,
        );
        while (total > this.mostBytes) {
          const freed = remove('(SELECT url FROM tiles ORDER BY last_use LIMIT 1)');
          if (freed === 0) break;
          total -= freed;
        }
        return total;
      })();
    });
  }

  clear(): void {
    this.close();
    for (const suffix of ['', '-wal', '-shm']) rmSync(this.path + suffix, { force: true });
  }

  close(): void {
    this.db?.close();
    this.db = undefined;
  }

  private using<Value>(work: (db: Database) => Value): Value | undefined {
    try {
      if (!this.db) {
        this.db = new Sqlite(this.path, { timeout: 200 });
        this.db.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; ${SCHEMA}`);
        this.total = this.db.prepare<[], number>('SELECT total(size) FROM tiles').pluck().get() ?? 0;
      }
      return work(this.db);
    } catch (error) {
      this.onfault(error);
      if (faultOf(error)?.kind === 'damaged') this.clear();
      else this.close();
      return undefined;
    }
  }
}
