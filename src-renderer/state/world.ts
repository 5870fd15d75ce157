import worldUrl from 'virtual:world?url';
import { PackedWorld } from '@shared/geo/world-pack';

let world: PackedWorld | undefined;

/** The built-in map's data, which only missions for boats need on the window's own thread. */
export async function loadWorld(): Promise<PackedWorld> {
  world ??= new PackedWorld(new Uint8Array(await (await fetch(worldUrl)).arrayBuffer()));
  return world;
}

/** For an edit, which cannot wait. It is loaded as a mission gets the built-in land, or is opened with it. */
export function loadedWorld(): PackedWorld {
  if (!world) throw new Error('The built-in land could not be read, so nothing was changed. Restart Ferrydeck.');
  return world;
}
