import type { LatLon } from '@shared/geo/distance';
import type { Place } from '@shared/mission/schema';
import { attempt } from '../ui/toasts.svelte';
import type { Grip, MapEditor, Pixel } from './editor';
import type { Box } from './geometry/frame';
import type { MapSurface } from './MapSurface';
import type { Marker } from './marks/layout';
import type { MapActions, MapContent } from './types';

export interface Controls extends MapActions, Pick<MapContent, 'sites' | 'selected'> {
  /** A click on open map calls `onplace`. */
  placing: boolean;
  /** A drag on open map selects, as it does with Shift. */
  boxing: boolean;
  editor?: MapEditor;
}

interface Press {
  x: number;
  y: number;
  kind: 'pan' | 'box' | 'move' | 'edit';
  grip?: Grip;
  /** The markers under it, nearest first. */
  under: Marker[];
  ferry?: string;
  dragged: boolean;
}

const DRAG_PIXELS = 4;
const MOST_GHOSTS = 200;

/** New positions for places that all move by the same pixels. */
export function shifted(surface: MapSurface, places: readonly Place[], dx: number, dy: number): Map<string, LatLon> {
  return new Map(places.map((place) => [place.id, surface.shift(place, dx, dy)]));
}

/** Turns the pointer into selections and edits. Leaflet keeps the pans and zooms. */
export class MapPointer {
  position: LatLon | undefined = $state.raw();
  /** Where it is in the view, while no button is down. */
  resting: Pixel | undefined = $state.raw();
  hovered: Marker[] = $state.raw([]);
  box: Box | undefined = $state.raw();
  /** The markers being dragged, and how far. */
  ghosts: { markers: Marker[]; dx: number; dy: number } | undefined = $state.raw();
  #press?: Press;
  /** A double click is the editor's if either of its clicks was. */
  #clicksSinceEdit = Infinity;

  constructor(
    private readonly surface: MapSurface,
    private readonly controls: () => Controls,
  ) {
    const container = surface.map.getContainer();
    container.addEventListener('pointerdown', (event) => this.#down(event), { capture: true });
    container.addEventListener('pointermove', (event) => this.#move(event));
    container.addEventListener('pointerup', (event) => this.#up(event));
    container.addEventListener('pointercancel', () => this.cancel());
    container.addEventListener('pointerleave', () => {
      this.position = undefined;
      this.resting = undefined;
      this.hovered = [];
    });
    container.addEventListener('dblclick', (event) => {
      const { onplace, placing } = controls();
      const [x, y] = this.#pointOf(event);
      if (placing || this.#clicksSinceEdit < 2 || surface.sites.at(x, y).length > 0) return;
      if (onplace) onplace(surface.positionAt(x, y));
      else surface.map.setZoomAround(surface.map.containerPointToLatLng([x, y]), surface.map.getZoom() + 1);
    });
    surface.map.on('movestart', () => {
      this.hovered = [];
      this.resting = undefined;
    });
  }

  /** Drops the gesture under way, and says whether there was one. */
  cancel(): boolean {
    const busy = this.#press !== undefined;
    this.#press?.grip?.release();
    this.#press = undefined;
    this.box = undefined;
    this.ghosts = undefined;
    this.surface.map.dragging.enable();
    return busy;
  }

  #pointOf(event: MouseEvent): [number, number] {
    const { x, y } = this.surface.map.mouseEventToContainerPoint(event);
    return [x, y];
  }

  #down(event: PointerEvent): void {
    if (event.button !== 0 || !event.isPrimary) return;
    const { onmove, onselect, boxing, editor } = this.controls();
    const [x, y] = this.#pointOf(event);
    const under = this.surface.sites.at(x, y);
    const boxes = onselect && (boxing || event.shiftKey);
    const grip = boxes ? undefined : editor?.grip(this.surface, [x, y], under.length > 0);
    const moves = onmove && under.length > 0 && !editor?.clickAction(this.surface, [x, y]);
    const kind = boxes ? 'box' : grip ? 'edit' : moves ? 'move' : 'pan';
    const ferry = event.target instanceof HTMLElement ? event.target.dataset.ferry : undefined;
    this.#press = { x, y, kind, grip, under, ferry, dragged: false };
    this.surface.holdView();
    this.surface.map.getContainer().focus({ preventScroll: true });
    this.surface.map.getContainer().setPointerCapture(event.pointerId);
    if (kind !== 'pan') this.surface.map.dragging.disable();
  }

  #move(event: PointerEvent): void {
    const [x, y] = this.#pointOf(event);
    const press = this.#press;
    this.position = this.surface.positionAt(x, y);
    this.resting = press ? undefined : [x, y];
    if (!press) {
      this.hovered = this.surface.sites.at(x, y);
      return;
    }
    const [dx, dy] = [x - press.x, y - press.y];
    if (Math.hypot(dx, dy) > DRAG_PIXELS) press.dragged = true;
    if (!press.dragged) return;
    if (this.hovered.length > 0) this.hovered = [];
    press.grip?.drag([x, y]);
    if (press.kind === 'box') {
      this.box = [Math.min(x, press.x), Math.min(y, press.y), Math.max(x, press.x), Math.max(y, press.y)];
    } else if (press.kind === 'move') {
      this.ghosts = { markers: this.ghosts?.markers ?? this.#ghostsOf(press), dx, dy };
    }
  }

  #up(event: PointerEvent): void {
    const { box, ghosts } = this;
    const press = this.#press;
    this.cancel();
    if (!press) return;
    const { onselect, onmove, selected = [], editor } = this.controls();
    const { grip, dragged, x, y } = press;
    const edit = grip
      ? () => (dragged ? grip.drop(this.#pointOf(event)) : grip.click())
      : !dragged && editor?.clickAction(this.surface, [x, y]);
    this.#clicksSinceEdit = edit ? 0 : this.#clicksSinceEdit + 1;
    if (edit) {
      void attempt(edit);
    } else if (box) {
      const inside = ({ index, x, y }: Marker): boolean =>
        index >= 0 && x >= box[0] && y >= box[1] && x <= box[2] && y <= box[3];
      const ids = this.surface.sites.where(inside).map(({ place }) => place.id);
      onselect?.([...(event.ctrlKey || event.metaKey ? selected : []), ...ids.reverse()]);
    } else if (ghosts) {
      onmove?.(shifted(this.surface, this.#carried(press), ghosts.dx, ghosts.dy));
    } else if (!press.dragged) {
      this.#click(press, event.shiftKey || event.ctrlKey || event.metaKey);
    }
  }

  #click({ x, y, under, ferry }: Press, toggles: boolean): void {
    const { onselect, onplace, onferry, placing, editor, selected = new Set<string>() } = this.controls();
    const sites = under.filter(({ index }) => index >= 0);
    if (placing && under.length === 0) return onplace?.(this.surface.positionAt(x, y));
    if (ferry) return onferry?.(Number(ferry));
    if (sites.length === 0) {
      if (toggles) return;
      onselect?.([]);
      return editor?.pick(this.surface, [x, y]);
    }
    // Clicking again steps through sites that share a spot.
    const stack = sites.filter((site) => site.x === sites[0].x && site.y === sites[0].y).map(({ place }) => place.id);
    const [first] = stack;
    if (!toggles) onselect?.([stack[(stack.findIndex((id) => selected.has(id)) + 1) % stack.length]]);
    else onselect?.(selected.has(first) ? [...selected].filter((id) => id !== first) : [...selected, first]);
  }

  /** A selected site takes the whole selection along. */
  #carried({ under }: Press): readonly Place[] {
    const { sites, selected } = this.controls();
    const [top] = under;
    const grabsSelection = under.some(({ place, x, y }) => x === top.x && y === top.y && selected?.has(place.id));
    return grabsSelection ? sites.filter(({ id }) => selected?.has(id)) : [top.place];
  }

  #ghostsOf(press: Press): Marker[] {
    const carried = new Set(this.#carried(press));
    return this.surface.sites.where(({ place }) => carried.has(place)).slice(0, MOST_GHOSTS);
  }
}
