/** A field that is marked as bad still holds its earlier value. Gives the first one the focus, and says if there was one. */
export function focusInvalid(within: ParentNode | null | undefined): boolean {
  const invalid = within?.querySelector<HTMLElement>('[aria-invalid="true"]');
  invalid?.focus();
  return Boolean(invalid);
}

/** Runs a form's action, unless one of its fields holds a bad value. */
export function whenValid(action: () => void): (event: SubmitEvent & { currentTarget: HTMLFormElement }) => void {
  return (event) => {
    event.preventDefault();
    if (!focusInvalid(event.currentTarget)) action();
  };
}
