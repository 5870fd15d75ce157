import type { StoredMission } from '@shared/bridge/missions';
import { missionFingerprint } from '@shared/mission/fingerprint';
import { applyPatch, settingsOf, zonesAndSettingsPatch, type MissionPatch } from '@shared/mission/patch';
import type { Mission, MissionSettings, Site } from '@shared/mission/schema';
import { emptyMission } from '@shared/mission/samples/empty';
import { withFollowingLand } from './following-land';
import { saving } from './saving.svelte';

export interface UndoStep {
  label: string;
  patch: MissionPatch;
}

const MOST_UNDO_STEPS = 200;

/** The mission on show. It is never changed in place: every edit goes through `edit`, and gives a new one. */
class OpenMission {
  #id = $state(0);
  #mission: Mission = $state.raw(emptyMission(''));
  /** What `load` gave, for as long as undo can reach it. */
  #oldest: Mission | undefined = $state.raw();
  #undoSteps: UndoStep[] = $state.raw([]);
  redoSteps: UndoStep[] = $state.raw([]);
  /** The mission as it would be if the field being typed in were accepted. */
  preview: Mission | undefined = $state.raw();

  readonly sites: Site[] = $derived(this.#mission.sites);
  readonly siteById: ReadonlyMap<string, Site> = $derived(new Map(this.sites.map((site) => [site.id, site])));
  readonly fingerprint: string = $derived(missionFingerprint(this.#mission));
  readonly undoLabel: string | undefined = $derived(this.#undoSteps.at(-1)?.label);
  readonly redoLabel: string | undefined = $derived(this.redoSteps.at(-1)?.label);

  get id(): number {
    return this.#id;
  }

  get mission(): Mission {
    return this.#mission;
  }

  load({ id, mission }: StoredMission): void {
    this.#id = id;
    this.#mission = mission;
    this.#oldest = mission;
    this.#undoSteps = [];
    this.redoSteps = [];
    this.preview = undefined;
  }

  /** Whether this is the mission that was loaded, with every edit since then undone. */
  isAsLoaded(loaded: Mission): boolean {
    return this.#oldest === loaded && this.#undoSteps.length === 0;
  }

  /** Shows, saves and can undo one edit. A bad one throws an `InputError` and changes nothing. */
  edit(label: string, patch: MissionPatch): void {
    const step = this.#apply({ label, patch: withFollowingLand(this.#mission, patch) });
    if (this.#undoSteps.length === MOST_UNDO_STEPS) this.#oldest = undefined;
    this.#undoSteps = [...this.#undoSteps, step].slice(-MOST_UNDO_STEPS);
    this.redoSteps = [];
  }

  editSettings(label: string, changes: Partial<MissionSettings>): void {
    this.edit(label, { settings: { ...settingsOf(this.#mission), ...changes } });
  }

  /** Puts another mission's sites, zones and settings in place of these, as one edit. */
  replaceWith(label: string, next: Mission): void {
    this.edit(label, {
      remove: this.sites.map((site) => site.id),
      insert: next.sites.map((site, index) => ({ index, site })),
      ...zonesAndSettingsPatch(this.#mission, next),
    });
  }

  undo(): void {
    const step = this.#undoSteps.at(-1);
    if (!step) return;
    this.redoSteps = [...this.redoSteps, this.#apply(step)];
    this.#undoSteps = this.#undoSteps.slice(0, -1);
  }

  redo(): void {
    const step = this.redoSteps.at(-1);
    if (!step) return;
    this.#undoSteps = [...this.#undoSteps, this.#apply(step)];
    this.redoSteps = this.redoSteps.slice(0, -1);
  }

  /** Returns the step that takes it back. */
  #apply({ label, patch }: UndoStep): UndoStep {
    const { mission, inverse } = applyPatch(this.#mission, patch);
    this.#mission = mission;
    this.preview = undefined;
    saving.add(this.#id, patch);
    return { label, patch: inverse };
  }
}

export const openMission = new OpenMission();
