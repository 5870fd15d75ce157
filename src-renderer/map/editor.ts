import type { MapSurface } from './MapSurface';

export type Pixel = [x: number, y: number];

/** A press that an editor has taken. */
export interface Grip {
  drag(to: Pixel): void;
  drop(at: Pixel): void;
  /** It was let go where it was pressed. */
  click(): void;
  /** Called however the press ends, before `drop` or `click`. */
  release(): void;
}

/** Edits something other than places. The map offers it each press and key first. */
export interface MapEditor {
  /** `isOnPlace` says that a marker is there too. */
  grip(surface: MapSurface, at: Pixel, isOnPlace: boolean): Grip | undefined;
  /** What a click does before any marker gets it, if anything. */
  clickAction(surface: MapSurface, at: Pixel): (() => void) | undefined;
  /** A click that nothing else has used. */
  pick(surface: MapSurface, at: Pixel): void;
  keyAction(surface: MapSurface, event: KeyboardEvent): (() => unknown) | undefined;
  cursorAt(surface: MapSurface, at: Pixel, isOnPlace: boolean): string | undefined;
  /** The keys, for a screen reader, while they differ from the map's own. */
  readonly help: string | undefined;
}
