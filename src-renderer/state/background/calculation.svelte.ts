import { showError } from '../../ui/toasts.svelte';
import { nextTask } from '../../workers/next-task';
import { TaskWorker } from '../../workers/TaskWorker';
import { IS_LONG, TASKS, type Tasks } from './tasks';
import { ZoneSender } from './zone-post';

type Args<Name extends keyof Tasks> = Parameters<Tasks[Name]>;

interface Calculated<Name extends keyof Tasks> {
  args: Args<Name>;
  result: ReturnType<Tasks[Name]>;
}

function startWorker(): TaskWorker<Tasks> {
  const sender = new ZoneSender();
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return new TaskWorker(worker, 'A calculation', (argument) => sender.pack(argument));
}

let shared: TaskWorker<Tasks> | undefined;
let spare: TaskWorker<Tasks> | undefined;

/** Starts it at the first call. A worker cannot load while the window is busy, so an early call saves time. */
export function calculationWorker(): TaskWorker<Tasks> {
  shared ??= startWorker();
  return shared;
}

/** Trying clearances can take many seconds, for which no other answer should wait. */
function workerFor(name: keyof Tasks): TaskWorker<Tasks> {
  return name === 'sufficientClearance' ? (spare ??= startWorker()) : calculationWorker();
}

/** A value that follows its arguments: at once if that is quick, and otherwise from a worker, so the window stays smooth. */
export class Calculation<Name extends keyof Tasks> {
  /** The last result. It may be for earlier arguments, while the worker is busy with the present ones. */
  readonly latest: Calculated<Name> | undefined;
  /** For the present arguments. Undefined with none, and until the worker answers. */
  readonly result: ReturnType<Tasks[Name]> | undefined;

  readonly #name: Name;
  readonly #args: Args<Name> | undefined;
  readonly #isLong: boolean;
  #fromWorker: Calculated<Name> | undefined = $state.raw();
  #isBusy = $state(false);
  #asked: Args<Name> | undefined;

  constructor(name: Name, argsOf: () => Args<Name> | undefined) {
    let last: Args<Name> | undefined;
    this.#name = name;
    // Keeps the old list while its items are the same, so that nothing is worked out again.
    this.#args = $derived.by(() => {
      const args = argsOf();
      const isSame = last && args?.every((value, index) => value === last?.[index]);
      if (!isSame) last = args;
      return last;
    });
    this.#isLong = $derived(this.#args !== undefined && IS_LONG[name](...this.#args));
    this.latest = $derived.by(() => {
      const args = this.#args;
      return this.#isLong ? this.#fromWorker : args && { args, result: Reflect.apply(TASKS[name], undefined, args) };
    });
    this.result = $derived(this.latest?.args === this.#args ? this.latest?.result : undefined);
  }

  /** To be run as an effect. Arguments that come and go while the worker is busy are skipped. */
  follow({ atOnce = false } = {}): void {
    const args = this.#args;
    if (!args || !this.#isLong || this.#isBusy || args === this.#asked) return;
    this.#asked = args;
    this.#isBusy = true;
    const ask = (): Promise<ReturnType<Tasks[Name]>> => workerFor(this.#name).ask(this.#name, ...args);
    // Copying large arguments to the worker is slow, so it usually waits for a task of its own.
    void (atOnce ? ask() : nextTask().then(ask))
      .then((result) => (this.#fromWorker = { args, result }), showError)
      .finally(() => (this.#isBusy = false));
  }
}
