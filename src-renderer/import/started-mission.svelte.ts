import type { Mission } from '@shared/mission/schema';
import type { Plan } from '@shared/plan/schema';
import { operations } from '../operate/state/operations.svelte';
import { openMission, type UndoStep } from '../state/mission.svelte';
import { missions } from '../state/missions.svelte';
import { planning } from '../state/planning.svelte';
import { plans } from '../state/plans.svelte';

export const UNDO_LABEL = 'Import sites';

interface Start {
  mission: Mission;
  plan?: Plan;
  /** Edits that were undone before the import was, which can be redone after it. */
  redoSteps: UndoStep[];
}

/**
 * Undo and redo for an import that started a mission. It is the step before that mission's first edit,
 * and it crosses between missions, so it cannot be a patch.
 */
class StartedMission {
  #done: (Start & { id: number; loaded: Mission; previousId: number; planIds: number[] }) | undefined = $state.raw();
  /** It can be redone until the mission that came back is edited or left. */
  #undone: (Start & { over: Mission }) | undefined = $state.raw();

  /** Undo never deletes work: once the mission has a plan or an operation of its own, it stays. */
  get undoLabel(): string | undefined {
    const done = this.#done;
    if (done?.id !== openMission.id || !openMission.isAsLoaded(done.loaded)) return undefined;
    const hasWork =
      planning.job || operations.ofMission.length > 0 || plans.list.some(({ id }) => !done.planIds.includes(id));
    return hasWork ? undefined : UNDO_LABEL;
  }

  get redoLabel(): string | undefined {
    return this.#undone?.over === openMission.mission ? UNDO_LABEL : undefined;
  }

  async start(mission: Mission, plan?: Plan, redoSteps: UndoStep[] = []): Promise<void> {
    const previousId = openMission.id;
    await missions.create(mission, plan);
    openMission.redoSteps = redoSteps;
    this.#done = {
      mission,
      plan,
      redoSteps,
      id: openMission.id,
      loaded: openMission.mission,
      previousId,
      planIds: plans.list.map(({ id }) => id),
    };
  }

  async undo(): Promise<void> {
    const done = this.#done;
    if (!done || this.undoLabel === undefined) return;
    const { redoSteps } = openMission;
    this.#done = undefined;
    await missions.deleteOpen(done.previousId);
    this.#undone = { ...done, redoSteps, over: openMission.mission };
  }

  async redo(): Promise<void> {
    const undone = this.#undone;
    if (!undone || this.redoLabel === undefined) return;
    this.#undone = undefined;
    await this.start(undone.mission, undone.plan, undone.redoSteps);
  }
}

export const startedMission = new StartedMission();
