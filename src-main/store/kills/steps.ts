import type { Database } from 'better-sqlite3';
import type { Site } from '@shared/mission/schema';
import { createMission, editMission } from '../missions';
import { addEntries } from '../operation-log';

export const ROWS_A_STEP = 60;

export function sitesAt(step: number): Site[] {
  return Array.from({ length: ROWS_A_STEP }, (_, index) => ({ id: `s${index}`, lat: 0, lon: index, rate: step }));
}

/** In turn: an edit of mission 1, an import, and log entries. Each writes many rows that carry its number. */
export function takeStep(db: Database, step: number): void {
  const sites = sitesAt(step);
  const settings = { name: `${step}`, fleet: { count: 1, speed: step + 1 } };
  if (step % 3 === 0) {
    editMission(db, 1, { replace: sites.map((site) => ({ id: site.id, site })), settings });
  } else if (step % 3 === 1) {
    createMission(db, { format: 'ferrydeck-mission', version: 1, ...settings, sites });
  } else {
    const events = sites.map(({ id }) => ({ type: 'reading', at: step, site: id, level: 0 }) as const);
    addEntries(
      db,
      1,
      events.map((event) => ({ event, source: 'operator' })),
      step,
    );
  }
}
