import type { Mission } from '../mission/schema';
import type { Plan } from '../plan/schema';
import type { PlanOptions, PlanOutcome, PlanProgress } from '../planning/planner/options';

export interface PlanSummary {
  id: number;
  planner: string;
  objective: number;
  lowerBound: number;
  /** Milliseconds since 1970. */
  createdAt: number;
  /** `missionFingerprint` of the mission it was made for. The plan is out of date when that differs. */
  fingerprint: string;
}

/** A plan never changes, and keeps the mission that it was made for. */
export interface StoredPlan extends PlanSummary {
  plan: Plan;
  mission: Mission;
}

export interface PlanCalls {
  /** Newest first. */
  listPlans(missionId: number): PlanSummary[];
  openPlan(planId: number): StoredPlan;
  savePlan(missionId: number, mission: Mission, plan: Plan): PlanSummary;
  deletePlan(planId: number): void;
  /** Plans in the planner process, and stores nothing. `warmStart` is an earlier plan to improve on. */
  runPlanner(mission: Mission, options: PlanOptions, warmStart?: Plan): PlanOutcome;
  /** Makes the running `runPlanner` resolve with its best plan so far. */
  stopPlanner(): void;
}

export interface PlanEvents {
  planProgress: PlanProgress;
}
