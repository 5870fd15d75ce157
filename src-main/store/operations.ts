import type { Database } from 'better-sqlite3';
import type { StoredOperation } from '@shared/bridge/operations';
import { InputError } from '@shared/common/errors';
import { Roster } from '@shared/forecast/roster';
import type { Mission } from '@shared/mission/schema';
import type { LogContext } from '@shared/operation/log/entries';
import type { Acknowledgement, OperationSettings, OperationSummary, Recovery } from '@shared/operation/schema';
import { ferryCount } from '@shared/plan/ferries';
import type { Plan } from '@shared/plan/schema';

const SUMMARY = 'id, mission_id AS missionId, starts_at AS start, ended_at AS "end"';

type SummaryRow = Omit<OperationSummary, 'end'> & { end: number | null };

interface NewOperation {
  missionId: number;
  mission: Mission;
  plan: Plan;
  levels?: number[];
  start: number;
  settings: OperationSettings;
}

function summaryOf({ id, missionId, start, end }: SummaryRow): OperationSummary {
  return { id, missionId, start, end: end ?? undefined };
}

function rowOf<Row>(db: Database, operationId: number, columns: string): SummaryRow & Row {
  const row = db
    .prepare<[number], SummaryRow & Row>(`SELECT ${SUMMARY}, ${columns} FROM operations WHERE id = ?`)
    .get(operationId);
  if (!row) throw new InputError('That operation is no longer there.');
  return row;
}

export function listOperations(db: Database): OperationSummary[] {
  return db.prepare<[], SummaryRow>(`SELECT ${SUMMARY} FROM operations ORDER BY id DESC`).all().map(summaryOf);
}

function recoveriesOf(db: Database, operationId: number): Recovery[] {
  const query = 'SELECT recovery, revision FROM recoveries WHERE operation_id = ? ORDER BY id';
  const rows = db.prepare<[number], { recovery: string; revision: string | null }>(query).all(operationId);
  return rows.map(({ recovery, revision }) => ({
    ...JSON.parse(recovery),
    ...(revision !== null && { revision: JSON.parse(revision) }),
  }));
}

export function openOperation(db: Database, operationId: number): StoredOperation {
  type Row = { mission: string; plan: string; levels: string | null; threshold: number; reportWithin: number | null };
  const row = rowOf<Row>(db, operationId, 'mission, plan, levels, threshold, report_within AS reportWithin');
  const acknowledged = db.prepare<[number], Acknowledgement>(
    'SELECT alert AS key, rank, stake FROM acknowledgements WHERE operation_id = ?',
  );
  return {
    ...summaryOf(row),
    mission: JSON.parse(row.mission),
    plan: JSON.parse(row.plan),
    levels: row.levels === null ? undefined : JSON.parse(row.levels),
    settings: { threshold: row.threshold, reportWithin: row.reportWithin ?? undefined },
    recoveries: recoveriesOf(db, operationId),
    acknowledgements: acknowledged.all(operationId),
  };
}

export function logContext(db: Database, operationId: number): LogContext & { recoveries: Recovery[] } {
  const row = rowOf<{ mission: string }>(db, operationId, 'mission');
  return { ...summaryOf(row), mission: JSON.parse(row.mission), recoveries: recoveriesOf(db, operationId) };
}

export function startOperation(
  db: Database,
  { missionId, mission, plan, levels, start, settings }: NewOperation,
  now: number,
): number {
  if (levels && levels.length !== mission.sites.length)
    throw new InputError('Those levels are not for this mission’s sites.');
  return db.transaction(() => {
    db.prepare('UPDATE operations SET ended_at = max(starts_at, ?) WHERE mission_id = ? AND ended_at IS NULL').run(
      now,
      missionId,
    );
    const { changes, lastInsertRowid } = db
      .prepare(
        `INSERT INTO operations (mission_id, starts_at, threshold, report_within, mission, plan, levels)
         SELECT id, ?, ?, ?, ?, ?, ? FROM missions WHERE id = ?`,
      )
      .run(
        start,
        settings.threshold,
        settings.reportWithin ?? null,
        JSON.stringify(mission),
        JSON.stringify(plan),
        levels ? JSON.stringify(levels) : null,
        missionId,
      );
    if (changes === 0) throw new InputError('The mission of this operation is no longer there.');
    return Number(lastInsertRowid);
  })();
}

export function endOperation(db: Database, operationId: number, end: number | undefined): void {
  const { missionId, start } = rowOf(db, operationId, '1');
  const isRival = (other: OperationSummary): boolean =>
    other.missionId === missionId && other.id !== operationId && other.end === undefined;
  if (end === undefined && listOperations(db).some(isRival)) {
    throw new InputError('Another operation of this mission is running. End that one first.');
  }
  db.prepare('UPDATE operations SET ended_at = ? WHERE id = ?').run(
    end === undefined ? null : Math.max(start, end),
    operationId,
  );
}

export function deleteOperation(db: Database, operationId: number): void {
  db.prepare('DELETE FROM operations WHERE id = ?').run(operationId);
}

export function changeSettings(
  db: Database,
  operationId: number,
  { threshold, reportWithin }: OperationSettings,
): void {
  db.prepare('UPDATE operations SET threshold = ?, report_within = ? WHERE id = ?').run(
    threshold,
    reportWithin ?? null,
    operationId,
  );
}

export function addRecovery(db: Database, operationId: number, recovery: Recovery): void {
  const { mission, end, recoveries } = logContext(db, operationId);
  if (end !== undefined) throw new InputError('This operation has ended.');
  if (recoveries.some(({ at }) => at > recovery.at)) {
    throw new InputError('Other routes are due to take over after these. Withdraw those first.');
  }
  const { indexes, ferries } = new Roster(mission, [...recoveries, recovery]).latest;
  const { revision, ...rest } = recovery;
  const { routes, catchUps, ferryNumbers } = recovery;
  const fits =
    [...routes, ...catchUps].every(({ stops }) => stops.every(({ site }) => indexes.has(site))) &&
    new Set(ferryNumbers.filter((ferry) => ferries.includes(ferry))).size === ferryCount(routes);
  if (!fits) throw new InputError('Those routes are not for this operation’s sites and ferries.');
  db.prepare('INSERT INTO recoveries (operation_id, recovery, revision) VALUES (?, ?, ?)').run(
    operationId,
    JSON.stringify(rest),
    revision ? JSON.stringify(revision) : null,
  );
}

export function withdrawRecovery(db: Database, operationId: number): void {
  db.prepare('DELETE FROM recoveries WHERE id = (SELECT max(id) FROM recoveries WHERE operation_id = ?)').run(
    operationId,
  );
}

export function setAcknowledgements(db: Database, operationId: number, acknowledgements: Acknowledgement[]): void {
  const insert = db.prepare('INSERT OR REPLACE INTO acknowledgements SELECT id, ?, ?, ? FROM operations WHERE id = ?');
  db.transaction(() => {
    db.prepare('DELETE FROM acknowledgements WHERE operation_id = ?').run(operationId);
    for (const { key, rank, stake } of acknowledgements) insert.run(key, rank, stake, operationId);
  })();
}
