import type { Answer } from '@shared/bridge';
import type { Tasks } from './tasks';

/** Runs tasks in a worker of its own, one after another. */
export class Analyst {
  private readonly worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  private waiting: ((answer: Answer<never>) => void)[] = [];
  private failure: string | undefined;

  constructor() {
    this.worker.onmessage = ({ data }: MessageEvent<Answer<never>>): void => this.waiting.shift()?.(data);
    this.worker.onerror = (): void => {
      const message = (this.failure = 'The forecast stopped unexpectedly. Nothing was lost: restart Ferrydeck.');
      for (const settle of this.waiting.splice(0)) settle({ ok: false, message });
    };
  }

  ask<Name extends keyof Tasks>(name: Name, ...args: Parameters<Tasks[Name]>): Promise<ReturnType<Tasks[Name]>> {
    return new Promise((resolve, reject) => {
      if (this.failure) throw new Error(this.failure);
      this.worker.postMessage([name, args]);
      this.waiting.push((answer) => (answer.ok ? resolve(answer.value) : reject(new Error(answer.message))));
    });
  }

  /** Tasks under way are never answered. */
  dismiss(): void {
    this.worker.terminate();
    this.waiting = [];
  }
}
