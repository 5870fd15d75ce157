import type { MapSurface } from './MapSurface';
import { shifted, type Controls } from './pointer.svelte';

export const ARROWS = new Map([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);
const PAN_PIXELS = 80;
export const NUDGE_PIXELS = 8;

export const KEYBOARD_HELP =
  'Arrow keys pan. Plus and minus zoom. F fits the sites. N and P select the next and the previous site. ' +
  'Where sites can be edited, Shift with an arrow key moves the selection, Delete removes it, and Enter adds a site at the centre.';

/** What a key does on the map, if anything. */
export function keyAction(
  event: KeyboardEvent,
  surface: MapSurface,
  controls: Controls,
  fit: () => void,
): (() => unknown) | undefined {
  const { sites, selected = new Set<string>(), onselect, onmove, ondelete, onplace } = controls;
  const { map } = surface;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const editing = controls.editor?.keyAction(surface, event);
  if (editing) return editing;
  if (event.altKey) return undefined;
  if (event.ctrlKey || event.metaKey) return key === 'a' ? () => onselect?.(sites.map(({ id }) => id)) : undefined;

  const [dx, dy] = ARROWS.get(key) ?? [];
  if (dx !== undefined) {
    const chosen = event.shiftKey && onmove ? sites.filter(({ id }) => selected.has(id)) : [];
    return chosen.length > 0
      ? () => onmove?.(shifted(surface, chosen, dx * NUDGE_PIXELS, dy * NUDGE_PIXELS))
      : () => map.panBy([dx * PAN_PIXELS, dy * PAN_PIXELS], { animate: !event.repeat });
  }
  const step = (by: number) => (): void => {
    const last = [...selected].at(-1);
    const current = sites.findIndex(({ id }) => id === last);
    const site = sites.at(current < 0 ? Math.min(0, by) : (current + by) % sites.length);
    if (!site) return;
    onselect?.([site.id]);
    surface.reveal([site]);
  };
  switch (key) {
    case '+':
    case '=':
      return () => map.zoomIn();
    case '-':
      return () => map.zoomOut();
    case 'f':
      return fit;
    case 'n':
      return step(1);
    case 'p':
      return step(-1);
    case 'Enter':
      return onplace && (() => onplace(surface.positionAt(map.getSize().x / 2, map.getSize().y / 2)));
    case 'Delete':
    case 'Backspace':
      return selected.size > 0 ? () => ondelete?.([...selected]) : undefined;
    case 'Escape':
      return (selected.size > 0 || controls.boxing) && !controls.placing ? () => onselect?.([]) : undefined;
    default:
      return undefined;
  }
}
