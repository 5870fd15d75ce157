import type { Database } from 'better-sqlite3';
import type { PlanSummary, StoredPlan } from '@shared/bridge/plans';
import { InputError } from '@shared/common/errors';
import { missionFingerprint } from '@shared/mission/fingerprint';
import type { Mission } from '@shared/mission/schema';
import type { Plan } from '@shared/plan/schema';

const SUMMARY = 'id, planner, objective, lower_bound AS lowerBound, created_at AS createdAt, fingerprint';
const CONTENT = 'planner, objective, lower_bound, created_at, fingerprint, plan, mission';

export function listPlans(db: Database, missionId: number): PlanSummary[] {
  const query = `SELECT ${SUMMARY} FROM plans WHERE mission_id = ? ORDER BY id DESC`;
  return db.prepare<[number], PlanSummary>(query).all(missionId);
}

export function openPlan(db: Database, planId: number): StoredPlan {
  const query = `SELECT ${SUMMARY}, plan, mission FROM plans WHERE id = ?`;
  const row = db.prepare<[number], PlanSummary & { plan: string; mission: string }>(query).get(planId);
  if (!row) throw new InputError('That plan is no longer there.');
  return { ...row, plan: JSON.parse(row.plan), mission: JSON.parse(row.mission) };
}

export function savePlan(db: Database, missionId: number, mission: Mission, plan: Plan): PlanSummary {
  const { planner, objective, lowerBound } = plan;
  const summary = { planner, objective, lowerBound, createdAt: Date.now(), fingerprint: missionFingerprint(mission) };
  const { changes, lastInsertRowid } = db
    .prepare(
      `INSERT INTO plans (mission_id, ${CONTENT})
       SELECT id, :planner, :objective, :lowerBound, :createdAt, :fingerprint, :plan, :mission
       FROM missions WHERE id = :missionId`,
    )
    .run({ ...summary, missionId, plan: JSON.stringify(plan), mission: JSON.stringify(mission) });
  if (changes === 0) throw new InputError('The mission of this plan is no longer there.');
  return { id: Number(lastInsertRowid), ...summary };
}

export function deletePlan(db: Database, planId: number): void {
  db.prepare('DELETE FROM plans WHERE id = ?').run(planId);
}

export function copyPlans(db: Database, fromMissionId: number, toMissionId: number): void {
  const query = `INSERT INTO plans (mission_id, ${CONTENT}) SELECT ?, ${CONTENT} FROM plans WHERE mission_id = ? ORDER BY id`;
  db.prepare(query).run(toMissionId, fromMissionId);
}
