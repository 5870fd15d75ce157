import { runCommand } from '../state/commands';
import { commandFor } from './shortcuts';

/** The text control that has the focus, if one does. */
export function typingIn(): HTMLElement | undefined {
  const focused = document.activeElement;
  const takesText = 'input:not([type=checkbox], [type=radio], [type=range]), textarea';
  return focused instanceof HTMLElement && focused.matches(takesText) ? focused : undefined;
}

export function dialogIsOpen(): boolean {
  return document.querySelector('[role=dialog]') !== null;
}

/** An open dialog or menu keeps the keys to itself, but its text fields still need undo. */
function isHeldBack(command: string): boolean {
  return command !== 'undo' && command !== 'redo' && (dialogIsOpen() || document.querySelector('[role=menu]') !== null);
}

export function handleMenuCommand(command: string): void {
  if (!isHeldBack(command)) runCommand(command);
}

export function handleKey(event: KeyboardEvent): void {
  const command = commandFor(event);
  if (command === undefined || event.defaultPrevented || isHeldBack(command)) return;
  const isPlainKey = !event.ctrlKey && !event.metaKey;
  const takesKeys = typingIn() !== undefined || event.target instanceof HTMLSelectElement;
  if (isPlainKey && takesKeys && command !== 'cancel') return;
  event.preventDefault();
  runCommand(command);
}

/** The map keeps the focus where it was, so a field is committed here, before a click can change what it edits. */
export function commitField(event: PointerEvent): void {
  const field = typingIn();
  if (field?.dataset.committed === 'false' && event.target !== field) field.blur();
}
