import type { Database } from 'better-sqlite3';

const files = import.meta.glob<string>('../../migrations/*.sql', { query: '?raw', import: 'default', eager: true });

/** The SQL that makes each schema version, from 1. */
export const MIGRATIONS: readonly string[] = Object.keys(files)
  .sort()
  .map((path) => files[path]);

export function schemaVersion(db: Database): number {
  return db.pragma('user_version', { simple: true }) as number;
}

/**
 * Brings the schema up to date, a transaction a step. `backUp` runs before each step that has data to lose.
 * It leaves foreign keys off: with them on, a step that rebuilds a table would delete every row that refers to it.
 */
export function migrate(db: Database, migrations: readonly string[], backUp: (nextVersion: number) => void): void {
  const found = schemaVersion(db);
  db.pragma('foreign_keys = OFF');
  for (let version = found + 1; version <= migrations.length; version++) {
    if (found > 0) backUp(version);
    db.transaction(() => {
      db.exec(migrations[version - 1]);
      const orphaned = db.pragma('foreign_key_check', { simple: true });
      if (orphaned) throw new Error(`Migration ${version} would leave rows of ${orphaned} that refer to nothing.`);
      db.pragma(`user_version = ${version}`);
    }).immediate();
  }
}
