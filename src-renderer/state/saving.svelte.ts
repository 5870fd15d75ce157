import { messageOf } from '@shared/common/errors';
import type { MissionPatch } from '@shared/mission/patch';
import { call } from './bridge';

interface Edit {
  missionId: number;
  patch: MissionPatch;
}

/** Sends edits to the store in order. One that fails stays at the head of the queue, since later ones build on it. */
class Saving {
  #queue: Edit[] = $state.raw([]);
  #flushing: Promise<void> | undefined;
  fault: string | undefined = $state();
  readonly status: 'saved' | 'saving' | 'failed' = $derived.by(() => {
    if (this.#queue.length === 0) return 'saved';
    return this.fault === undefined ? 'saving' : 'failed';
  });

  add(missionId: number, patch: MissionPatch): void {
    this.#queue = [...this.#queue, { missionId, patch }];
    void this.flush();
  }

  /** Resolves once every edit is stored, or one has failed. */
  flush(): Promise<void> {
    this.#flushing ??= this.#send().finally(() => (this.#flushing = undefined));
    return this.#flushing;
  }

  /** For actions that read the mission back from the store. */
  async requireSaved(): Promise<void> {
    await this.flush();
    if (this.status === 'failed') throw new Error(`The latest edits are not saved yet. ${this.fault}`);
  }

  async #send(): Promise<void> {
    try {
      // Waits until `flush` has set `#flushing`, so that an edit made in the same task is sent too.
      await Promise.resolve();
      while (this.#queue.length > 0) {
        await call('editMission', this.#queue[0].missionId, this.#queue[0].patch);
        this.#queue = this.#queue.slice(1);
      }
      this.fault = undefined;
    } catch (error) {
      this.fault = messageOf(error);
    }
  }
}

export const saving = new Saving();
