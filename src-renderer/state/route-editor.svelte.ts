import { SvelteMap, SvelteSet } from 'svelte/reactivity';
import { z } from 'zod';
import { LIMITS, positionSchema } from '@shared/mission/schema';
import type { Plan } from '@shared/plan/schema';
import { draftsOf, type RouteDraft } from '@shared/planning/timetable/hand-edit';
import { missionPreference, readPreference, writePreference } from './preferences.svelte';

interface Version {
  /** The edit that led here. */
  label?: string;
  drafts: RouteDraft[];
  /** Set on the routes of the plan that editing began with, which need no keeping. */
  isPlanned?: boolean;
}

const pointSchema = z.union([positionSchema, z.enum(['own', 'free'])]);
const draftsSchema = z
  .array(
    z.object({
      calls: z.array(z.string()),
      points: z.array(pointSchema).optional(),
      ferries: z.int().min(1).max(LIMITS.ferries),
    }),
  )
  .min(1);

function storedVersions(missionId: number): Version[] {
  const { data: drafts } = draftsSchema.safeParse(readPreference(missionPreference(missionId, 'routeDraft')));
  return drafts ? [{ drafts }] : [];
}

/** Routes being edited by hand, with a history of their own. Those on show are stored, so they outlive a crash. */
class RouteEditor {
  #missionId = 0;
  #versions: Version[] = $state.raw([]);
  #shown = $state(0);
  /** The histories of missions that are not open, by id. */
  readonly #setAside = new SvelteMap<number, Version[]>();
  /** The missions whose drafts the store refused, by id. */
  readonly #unstored = new SvelteSet<number>();
  /** The index of the route on show. */
  route = $state(0);
  /** Its index in the plan on the map, which leaves out routes that are empty or cannot be timed. */
  drawnRoute: number | undefined = $state();

  readonly isOpen: boolean = $derived(this.#versions.length > 0);
  readonly hasDraft: boolean = $derived(this.isOpen && !this.#versions[this.#shown].isPlanned);
  readonly hasAnyDraft: boolean = $derived(this.hasDraft || this.#setAside.size > 0);
  readonly isStored: boolean = $derived(this.#unstored.size === 0);
  readonly drafts: RouteDraft[] = $derived(this.#versions.at(this.#shown)?.drafts ?? []);
  readonly undoLabel: string | undefined = $derived(this.#versions.at(this.#shown)?.label);
  readonly redoLabel: string | undefined = $derived(this.#versions.at(this.#shown + 1)?.label);

  open(plan: Plan, route: number): void {
    this.#versions = [{ drafts: draftsOf(plan), isPlanned: true }];
    this.#shown = 0;
    this.route = route;
  }

  close(): void {
    this.#versions = [];
    this.#store();
  }

  /** Keeps one mission's draft for its return, and takes up another's. */
  switchMission(toId: number): void {
    if (this.hasDraft) this.#setAside.set(this.#missionId, this.#versions.slice(0, this.#shown + 1));
    this.#versions = this.#setAside.get(toId) ?? storedVersions(toId);
    this.#shown = Math.max(0, this.#versions.length - 1);
    this.#setAside.delete(toId);
    this.#missionId = toId;
  }

  change(label: string, drafts: RouteDraft[]): void {
    this.#shown++;
    this.#versions = [...this.#versions.slice(0, this.#shown), { label, drafts }];
    this.#store();
  }

  undo(): void {
    if (this.undoLabel !== undefined) this.#shown--;
    this.#store();
  }

  redo(): void {
    if (this.redoLabel !== undefined) this.#shown++;
    this.#store();
  }

  #store(): void {
    const missionId = this.#missionId;
    const drafts = this.hasDraft ? this.drafts : undefined;
    writePreference(missionPreference(missionId, 'routeDraft'), drafts).then(
      () => this.#unstored.delete(missionId),
      () => (drafts ? this.#unstored.add(missionId) : this.#unstored.delete(missionId)),
    );
  }
}

export const routeEditor = new RouteEditor();
