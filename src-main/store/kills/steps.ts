import type { Database } from 'better-sqlite3';
import type { Site } from '@shared/mission/schema';
import type { NewEntry } from '@shared/operation/schema';
import { createMission, editMission } from '../missions';
import { addEntries } from '../operation-log';

export const ROWS_A_STEP = 60;

export const STEP_KINDS = ['edit', 'import', 'logging'] as const;

export function kindOf(step: number): (typeof STEP_KINDS)[number] {
  return STEP_KINDS[step % STEP_KINDS.length];
}

export function sitesAt(step: number): Site[] {
  return Array.from({ length: ROWS_A_STEP }, (_, index) => ({ id: `s${index}`, lat: 0, lon: index, rate: step }));
}

/** In turn: an edit of mission 1, an import, and log entries. Each writes many rows that carry its number. */
export function takeStep(db: Database, step: number): void {
  const sites = sitesAt(step);
  const settings = { name: `${step}`, fleet: { count: 1, speed: step + 1 } };
  if (kindOf(step) === 'edit') {
    editMission(db, 1, { replace: sites.map((site) => ({ id: site.id, site })), settings });
  } else if (kindOf(step) === 'import') {
    createMission(db, { format: 'ferrydeck-mission', version: 1, ...settings, sites });
  } else {
    const entries = sites.map(({ id }): NewEntry => ({
      event: { type: 'reading', at: step, site: id, level: 0 },
      source: 'operator',
    }));
    addEntries(db, 1, entries, step);
  }
}
