import { z } from 'zod';
import { Remembered } from './preferences.svelte';

const viewSchema = z.enum(['plan', 'operate']);

type View = z.infer<typeof viewSchema>;

export type DialogName =
  | 'import'
  | 'export'
  | 'settings'
  | 'shortcuts'
  | 'new-mission'
  | 'rename-mission'
  | 'delete-mission'
  | 'distances'
  | 'size-fleet'
  | 'compare';

/** What the window has on show. */
class Shell {
  readonly #view = new Remembered('view', viewSchema, 'plan');
  /** The left panel's tab in the Plan view. */
  tab: 'sites' | 'fleet' | 'groups' = $state('sites');
  dialog: DialogName | undefined = $state();

  get view(): View {
    return this.#view.value;
  }

  set view(view: View) {
    this.#view.value = view;
  }

  closeDialog = (): void => {
    this.dialog = undefined;
  };
}

export const shell = new Shell();
