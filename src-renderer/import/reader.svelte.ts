import { untrack } from 'svelte';
import { messageOf } from '@shared/common/errors';
import { TaskWorker } from '../workers/TaskWorker';
import type { Tasks } from './tasks';

/** Reads files in a worker, so that the window stays responsive. A new reading ends the one before. */
export class Reader<Kind extends keyof Tasks> {
  /** The latest result, which stays while the next is read. */
  result: ReturnType<Tasks[Kind]> | undefined = $state.raw();
  isBusy = $state(false);
  /** Set when the worker itself failed. */
  failure: string | undefined = $state();
  #worker: TaskWorker<Tasks> | undefined;

  constructor(private readonly kind: Kind) {}

  read(...args: Parameters<Tasks[Kind]>): void {
    if (untrack(() => this.isBusy)) this.stop();
    this.#worker ??= new TaskWorker(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }), 'Reading');
    this.isBusy = true;
    this.#worker.ask(this.kind, ...args).then(
      (result) => this.#finish(result),
      (error: unknown) => this.#finish(undefined, `The file could not be read. ${messageOf(error)}`),
    );
  }

  stop(): void {
    this.#worker?.dismiss();
    this.#worker = undefined;
    this.isBusy = false;
  }

  #finish(result: ReturnType<Tasks[Kind]> | undefined, failure?: string): void {
    this.result = result;
    this.failure = failure;
    this.isBusy = false;
  }
}
