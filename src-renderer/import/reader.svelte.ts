import type { Job, Results } from './jobs';

/** Reads files in a worker, so that the window stays responsive. A new job ends the one before. */
export class Reader<Kind extends Job['kind']> {
  /** The latest result, which stays while the next is read. */
  result: Results[Kind] | undefined = $state.raw();
  isBusy = $state(false);
  /** Set when the worker itself failed. */
  failure: string | undefined = $state();
  #worker: Worker | undefined;
  #isWorking = false;

  read(job: Job & { kind: Kind }): void {
    if (this.#isWorking) this.stop();
    this.#worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    this.#worker.onmessage = ({ data }: MessageEvent<Results[Kind]>) => this.#finish(data);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#finish(undefined, `The file could not be read. ${event.message ?? ''}`);
    };
    this.isBusy = this.#isWorking = true;
    this.#worker.postMessage(job);
  }

  stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.isBusy = this.#isWorking = false;
  }

  #finish(result: Results[Kind] | undefined, failure?: string): void {
    [this.result, this.failure] = [result, failure];
    this.isBusy = this.#isWorking = false;
  }
}
