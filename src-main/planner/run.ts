import { availableParallelism } from 'node:os';
import type { Mission } from '@shared/mission/schema';
import { planMission, type PlanHost } from '@shared/planning/plan';
import type { PlanOptions, PlanOutcome } from '@shared/planning/planner/options';
import { ThreadPool } from './thread-pool';

interface RunHooks extends Pick<PlanHost, 'onProgress' | 'warmStart' | 'startedAt'> {
  /** Aborting ends the run early, with the best plan so far. */
  signal?: AbortSignal;
}

/** Start-up would take half of a one-second run, so this much of it is not counted. */
const FREE_START_UP_MILLISECONDS = 500;

/** Plans a mission on worker threads, leaving the calling thread free. */
export async function runPlanner(mission: Mission, options: PlanOptions, hooks: RunHooks = {}): Promise<PlanOutcome> {
  const { signal, startedAt = Date.now(), ...host } = hooks;
  const stop = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const raiseStop = (): void => {
    Atomics.store(stop, 0, 1);
  };
  if (signal?.aborted) raiseStop();
  signal?.addEventListener('abort', raiseStop);
  const pool = new ThreadPool(mission, options.planner === 'best' ? availableParallelism() : 1);
  try {
    await pool.ready();
    const clockStart = Math.min(Date.now(), startedAt + FREE_START_UP_MILLISECONDS);
    return await planMission(mission, options, { ...host, pool, stop, startedAt: clockStart });
  } finally {
    signal?.removeEventListener('abort', raiseStop);
    await pool.close();
  }
}
