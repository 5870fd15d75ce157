import { messageOf } from '@shared/common/errors';
import type { layGroundwork } from '@shared/formats/write/lay-groundwork';
import type { ExportOptions } from '@shared/formats/write/options';
import type { ExportSource } from '@shared/formats/write/source';
import { TaskWorker } from '../workers/TaskWorker';

type Laid = ReturnType<typeof layGroundwork>;

interface Work {
  /** For the present choices. Undefined until the worker answers. */
  readonly laid: Laid | undefined;
  /** All that is known for the present source, whatever the choices. */
  readonly known: Laid['groundwork'];
}

/** Finds an export's ways and fences in a worker, which ends with the component that calls this. */
export function groundworkOf(sourceOf: () => ExportSource | undefined, optionsOf: () => ExportOptions): Work {
  let worker: TaskWorker<{ layGroundwork: typeof layGroundwork }> | undefined;
  let answer: { source: ExportSource; choices: string; laid: Laid } | undefined = $state.raw();
  let isBusy = $state(false);
  // As text, so that a choice that changes no way and no fence asks for nothing.
  const choices = $derived.by(() => {
    const { format, firmware, vehicle, laps, loiterRadius, maxItems, fencePoints } = optionsOf();
    const hasCourses = format === 'qgc' || format === 'waypoints';
    const chosen = { format, firmware, vehicle, laps, loiterRadius, maxItems, fencePoints };
    return JSON.stringify(hasCourses ? chosen : { format: 'gpx' });
  });
  const laid = $derived(answer && answer.source === sourceOf() && answer.choices === choices ? answer.laid : undefined);
  const known = $derived(answer?.source === sourceOf() ? answer?.laid.groundwork : undefined);

  $effect(() => {
    const source = sourceOf();
    if (!source || laid || isBusy) return;
    const asked = { source, choices };
    isBusy = true;
    worker ??= new TaskWorker(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }), 'The export');
    void worker
      .ask('layGroundwork', { ...source, groundwork: known }, JSON.parse(choices) as ExportOptions)
      .catch((error: unknown): Laid => ({ problem: messageOf(error) }))
      .then((result) => {
        answer = { ...asked, laid: result };
        isBusy = false;
      });
  });
  $effect(() => () => worker?.dismiss());
  return {
    get laid() {
      return laid;
    },
    get known() {
      return known;
    },
  };
}
