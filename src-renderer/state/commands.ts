import { attempt } from '../ui/toasts.svelte';

const handlers = new Map<string, () => unknown>();

/** Gives a command its action, for menus, keys and buttons alike, until the returned function is called. */
export function onCommand(name: string, handler: () => unknown): () => void {
  handlers.set(name, handler);
  return () => {
    if (handlers.get(name) === handler) handlers.delete(name);
  };
}

export function runCommand(name: string): void {
  void attempt(() => handlers.get(name)?.());
}
