import { geodesicMetres, type LatLon } from '@shared/geo/distance';
import type { Zone } from '@shared/mission/schema';
import { mapTools } from '../../state/map-tools.svelte';
import { openMission } from '../../state/mission.svelte';
import { finishCircle } from '../../zones/drawing';
import { circleAround } from '../../zones/shapes';
import { addCorner, changeZones, moveCorner } from '../../zones/zone-edits';
import { zoneTools } from '../../zones/zone-tools.svelte';
import type { Grip, MapEditor, Pixel } from '../editor';
import type { MapSurface } from '../MapSurface';
import { zoneAt } from '../zones/pick';
import { drawAt, moveZoneBy } from './actions';
import { fitsInView, handleAt, handlesOf, type Handle } from './handles';
import { DRAWING_HELP, drawingKey, RESHAPING_HELP, reshapingKey } from './keys';

const CLOSING_PIXELS = 7;

function radiusTo(centre: LatLon, edge: LatLon): number {
  return Math.round(geodesicMetres(centre, edge));
}

/** Turns the pointer and the keys into edits of the open mission's zones. */
class ZoneEditor implements MapEditor {
  /** The handle that is being dragged, and where to. The mission changes only when it is dropped. */
  dragged: { handle: Handle; to: Pixel } | undefined = $state.raw();

  readonly help = $derived(zoneTools.tool ? DRAWING_HELP : zoneTools.zone && RESHAPING_HELP);

  grip(surface: MapSurface, at: Pixel, isOnPlace: boolean): Grip | undefined {
    if (zoneTools.tool === 'draw-circle' && zoneTools.points.length === 0) return this.#circleGrip(surface, at);
    const { zone } = zoneTools;
    const handle = this.#handleAt(surface, at, isOnPlace);
    if (!zone || !handle) return undefined;
    return {
      drag: (to) => (this.dragged = { handle, to }),
      release: () => (this.dragged = undefined),
      // An undo may have changed the zone under the pointer.
      drop: (to) => zone === zoneTools.zone && this.#drop(surface, zone, handle, to),
      click: () => {
        if (handle.kind === 'edge') addCorner(zone, handle.corner);
        else zoneTools.select(zone.id, handle.kind === 'corner' ? handle.corner : undefined);
      },
    };
  }

  clickAction(surface: MapSurface, at: Pixel): (() => void) | undefined {
    return zoneTools.tool && (() => drawAt(surface, at, CLOSING_PIXELS));
  }

  pick(surface: MapSurface, at: Pixel): void {
    const zones = (openMission.mission.zones ?? []).filter(({ land }) => !land || zoneTools.isOnLand);
    const zone = zoneAt(zones, surface.positionAt(...at), surface.projection, surface.view.scale);
    if (zone) zoneTools.select(zone.id);
    else zoneTools.clear();
  }

  keyAction(surface: MapSurface, event: KeyboardEvent): (() => unknown) | undefined {
    // AltGr, which many layouts need for a bracket, comes as Ctrl and Alt together.
    if (event.metaKey || event.ctrlKey !== event.altKey) return undefined;
    if (zoneTools.tool) return drawingKey(surface, event);
    return zoneTools.zone && mapTools.tool === 'select' ? reshapingKey(surface, zoneTools.zone, event) : undefined;
  }

  cursorAt(surface: MapSurface, at: Pixel, isOnPlace: boolean): string | undefined {
    if (zoneTools.tool) return 'crosshair';
    const handle = this.#handleAt(surface, at, isOnPlace);
    return handle && (handle.kind === 'edge' ? 'copy' : 'move');
  }

  #handleAt({ view, projection }: MapSurface, at: Pixel, isOnPlace: boolean): Handle | undefined {
    const { zone } = zoneTools;
    if (!zone || mapTools.tool !== 'select') return undefined;
    const handle = handleAt(handlesOf(view, zone).handles, at);
    if (handle || isOnPlace || zone.land || !fitsInView(view, zone)) return handle;
    const position = projection.unproject((view.left + at[0]) / view.scale, (view.top + at[1]) / view.scale);
    return zoneAt([zone], position, projection, view.scale) && { kind: 'whole', at };
  }

  #drop(surface: MapSurface, zone: Zone, handle: Handle, to: Pixel): void {
    const position = surface.positionAt(...to);
    if (handle.kind === 'corner') moveCorner(zone, handle.corner, position);
    else if (handle.kind === 'edge') addCorner(zone, handle.corner, position);
    else if (handle.kind === 'whole') moveZoneBy(surface, zone, to[0] - handle.at[0], to[1] - handle.at[1]);
    else if (zone.centre) {
      changeZones(`Resize ${zone.id}`, [zone], circleAround(zone.centre, radiusTo(zone.centre, position)));
    }
  }

  /** A circle is drawn by one drag from its centre, as well as by two clicks. */
  #circleGrip(surface: MapSurface, at: Pixel): Grip {
    const centre = surface.positionAt(...at);
    const begin = (): void => void (zoneTools.points = [centre]);
    return {
      drag: begin,
      click: begin,
      release: () => (zoneTools.points = []),
      drop: (to) => finishCircle(centre, radiusTo(centre, surface.positionAt(...to))),
    };
  }
}

export const zoneEditor = new ZoneEditor();
