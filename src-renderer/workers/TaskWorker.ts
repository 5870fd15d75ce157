import type { Answer } from '@shared/bridge/bridge';

export type TaskTable = Record<string, (...args: never[]) => unknown>;

/** Runs tasks one after another, in a worker that calls `serveTasks`. */
export class TaskWorker<Tasks extends TaskTable> {
  private waiting: ((answer: Answer<never>) => void)[] = [];
  private failure: string | undefined;

  /** `work` is what the worker does, as the subject of a sentence. `pack` readies each argument for sending. */
  constructor(
    private readonly worker: Worker,
    work: string,
    private readonly pack = (argument: unknown): unknown => argument,
  ) {
    worker.onmessage = ({ data }: MessageEvent<Answer<never>>): void => this.waiting.shift()?.(data);
    worker.onerror = (): void => {
      const message = `${work} stopped unexpectedly. Nothing was lost: restart Ferrydeck.`;
      this.failure = message;
      for (const settle of this.waiting.splice(0)) settle({ ok: false, message });
    };
  }

  ask<Name extends keyof Tasks>(name: Name, ...args: Parameters<Tasks[Name]>): Promise<ReturnType<Tasks[Name]>> {
    return new Promise((resolve, reject) => {
      if (this.failure) throw new Error(this.failure);
      this.worker.postMessage([name, args.map(this.pack)]);
      this.waiting.push((answer) => (answer.ok ? resolve(answer.value) : reject(new Error(answer.message))));
    });
  }

  /** Tasks under way are never answered. */
  dismiss(): void {
    this.worker.terminate();
    this.waiting = [];
  }
}
