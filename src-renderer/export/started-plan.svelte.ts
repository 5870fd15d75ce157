import { messageOf } from '@shared/common/errors';
import type { Mission } from '@shared/mission/schema';
import { hasZones } from '@shared/mission/zones';
import type { Plan } from '@shared/plan/schema';
import { startedAt } from '@shared/planning/launch/launch';
import { TaskWorker } from '../workers/TaskWorker';

type Starting = Parameters<typeof startedAt>;

interface Started {
  /** Undefined until the worker answers, or if it fails. */
  readonly plan: Plan | undefined;
  readonly problem: string | undefined;
}

/** The plan with its time 0 at `start`, or as it is with none. Among zones that may search for ways, so a worker does it. */
export function startedPlanOf(givenOf: () => { mission: Mission; plan: Plan; start: number | undefined }): Started {
  let worker: TaskWorker<{ startedAt: typeof startedAt }> | undefined;
  let answer: { asked: Starting; plan?: Plan; problem?: string } | undefined = $state.raw();
  const { mission, plan, start } = $derived(givenOf());
  const asked: Starting | undefined = $derived(
    mission.fleet.hours && start !== undefined ? [mission, plan, start] : undefined,
  );
  const answered = $derived(answer?.asked === asked ? answer : undefined);
  const started = $derived(!asked ? plan : hasZones(mission) ? answered?.plan : startedAt(...asked));

  $effect(() => {
    const question = asked;
    if (!question || !hasZones(mission)) return;
    worker ??= new TaskWorker(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }), 'The export');
    worker.ask('startedAt', ...question).then(
      (result) => (answer = { asked: question, plan: result }),
      (error: unknown) => (answer = { asked: question, problem: messageOf(error) }),
    );
  });
  $effect(() => () => worker?.dismiss());
  return {
    get plan() {
      return started;
    },
    get problem() {
      return answered?.problem;
    },
  };
}
