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
  view: 'plan' | 'operate' = $state('plan');
  /** The left panel's tab in the Plan view. */
  tab: 'sites' | 'fleet' | 'groups' = $state('sites');
  dialog: DialogName | undefined = $state();

  closeDialog = (): void => {
    this.dialog = undefined;
  };
}

export const shell = new Shell();
