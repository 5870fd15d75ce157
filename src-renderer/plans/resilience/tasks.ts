import { profilePeak } from '@shared/operation/busy-hours';
import { resilienceOf } from '@shared/operation/resilience';

export const TASKS = { resilienceOf, profilePeak };

export type Tasks = typeof TASKS;
