import { SvelteMap } from 'svelte/reactivity';
import type { Plan } from '@shared/plan/schema';
import { draftsOf, type RouteDraft } from '@shared/planning/timetable/hand-edit';

interface Version {
  /** The edit that led here. */
  label?: string;
  drafts: RouteDraft[];
}

/** Routes being edited by hand, with a history of their own. Nothing is stored until they are saved as a plan. */
class RouteEditor {
  #versions: Version[] = $state.raw([]);
  #shown = $state(0);
  /** The drafts of missions that are not open, by id. */
  readonly #setAside = new SvelteMap<number, Version[]>();
  /** The index of the route on show. */
  route = $state(0);
  /** Its index in the plan on the map, which leaves out routes that are empty or cannot be timed. */
  drawnRoute: number | undefined = $state();

  readonly isOpen: boolean = $derived(this.#versions.length > 0);
  readonly hasDraft: boolean = $derived(this.#shown > 0 && this.isOpen);
  readonly hasAnyDraft: boolean = $derived(this.hasDraft || this.#setAside.size > 0);
  readonly drafts: RouteDraft[] = $derived(this.#versions.at(this.#shown)?.drafts ?? []);
  readonly undoLabel: string | undefined = $derived(this.#versions.at(this.#shown)?.label);
  readonly redoLabel: string | undefined = $derived(this.#versions.at(this.#shown + 1)?.label);

  open(plan: Plan, route: number): void {
    this.#versions = [{ drafts: draftsOf(plan) }];
    this.#shown = 0;
    this.route = route;
  }

  close(): void {
    this.#versions = [];
  }

  /** Keeps one mission's draft for its return, and takes up another's. */
  switchMission(fromId: number, toId: number): void {
    if (this.hasDraft) this.#setAside.set(fromId, this.#versions.slice(0, this.#shown + 1));
    this.#versions = this.#setAside.get(toId) ?? [];
    this.#shown = Math.max(0, this.#versions.length - 1);
    this.#setAside.delete(toId);
  }

  change(label: string, drafts: RouteDraft[]): void {
    this.#shown++;
    this.#versions = [...this.#versions.slice(0, this.#shown), { label, drafts }];
  }

  undo(): void {
    if (this.undoLabel !== undefined) this.#shown--;
  }

  redo(): void {
    if (this.redoLabel !== undefined) this.#shown++;
  }
}

export const routeEditor = new RouteEditor();
