import { z } from 'zod';
import { planOptionsSchema, type PlanOptions } from '@shared/planning/planner/options';
import { openMission } from './mission.svelte';
import { Remembered } from './preferences.svelte';

/** What an operator asks of a mission's plans that is no part of the mission file. */
export type PlanLimits = Pick<PlanOptions, 'maxStops' | 'separateRoutes'>;

const byMission = new Remembered<Record<string, PlanLimits | undefined>>(
  'planLimits',
  z.record(z.string(), planOptionsSchema.pick({ maxStops: true, separateRoutes: true })),
  {},
);

export function planLimits(): PlanLimits {
  return byMission.value[openMission.id] ?? {};
}

/** Equal for limits that ask the same of a plan. */
export function planLimitsKey(): string {
  const { maxStops, separateRoutes = false } = planLimits();
  return `${maxStops} ${separateRoutes}`;
}

export function setPlanLimits(changes: PlanLimits): void {
  byMission.value = { ...byMission.value, [openMission.id]: { ...planLimits(), ...changes } };
}

export function forgetPlanLimits(missionId: number): void {
  const { [missionId]: forgotten, ...rest } = byMission.value;
  if (forgotten) byMission.value = rest;
}
