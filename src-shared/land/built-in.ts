import { difference, FillRule, getBounds, union } from 'clipper2-ts';
import { InputError } from '../common/errors';
import { sumOf } from '../common/lists';
import { STEPS_IN_A_METRE, type Region } from '../geo/decimetres';
import type { PackedWorld } from '../geo/world-pack';
import { placesOf } from '../mission/places';
import { LIMITS, type LandArea, type Medium, type Mission, type Zone } from '../mission/schema';
import { withVersion } from '../mission/version';
import { checkExtent } from '../mission/zone-rules';
import { vertexCount } from '../mission/zones';
import { simplifyRing } from '../travel/zones/chart/simplify';
import { freshArea, grownArea, outlineOf, suffices, widened, withinLimit } from './area';
import { cutAll } from './channels';
import { coastWithin } from './coast';
import { joinLand, mayMeet, namer } from './join';
import { Sheet } from './sheet';

const EDGE_NAME = 'Edge of the built-in land';
/** Metres. The frame overlaps the land that it closes off, and new land overlaps the old, so that no gap is left. */
const OVERLAP = 20;
const FRAME_WIDTH = 500;
/** One addition takes at most so many vertices, and half of those that the limit leaves. */
const VERTICES = { most: 60_000, fewest: 500 };
/** Metres by which a coast with too many vertices may move. It doubles until the coast fits. */
const FIRST_TOLERANCE = 25;

/** Whether the mission has its own idea of where the water is. */
export function hasLandOrKeepIn({ zones = [] }: Mission): boolean {
  return zones.some(({ land, kind }) => land || kind === 'keep-in');
}

/** What `--medium` does. `readWorld` is called only if land is to be added. */
export async function withMedium(
  mission: Mission,
  medium: Medium,
  readWorld: () => Promise<PackedWorld>,
): Promise<Mission> {
  const stated = withVersion({ ...mission, fleet: { ...mission.fleet, medium } });
  return medium === 'water' && !hasLandOrKeepIn(mission) ? withLand(stated, await readWorld()) : stated;
}

/** The mission with the built-in land round its places as keep-out zones, in place of any that it had. */
export function withLand(mission: Mission, world: PackedWorld): Mission {
  if (mission.distances) {
    throw new InputError(
      'A distance matrix does not say which way a boat goes, so it cannot be combined with land. Remove the matrix first.',
    );
  }
  checkExtent(mission);
  const places = placesOf(mission);
  const bare = withVersion({ ...withoutLand(mission), builtInLand: {} });
  return places.length > 0 ? covering(bare, freshArea(places), world) : bare;
}

/** Channels are kept, and are cut again if the land comes back. */
export function withoutLand({ builtInLand, zones, channels, ...rest }: Mission): Mission {
  const own = (list: Zone[] = []): Zone[] => list.filter(({ builtIn }) => !builtIn);
  return withVersion({
    ...rest,
    ...(own(zones).length > 0 && { zones: own(zones) }),
    ...(channels && { channels: channels.map((channel) => ({ ...channel, removed: own(channel.removed) })) }),
  });
}

/** Whether a place is near or past the edge of the built-in land. It is quick, and reads no zone. */
export function needsMoreLand(mission: Mission): boolean {
  return mission.builtInLand !== undefined && !suffices(mission.builtInLand.area, placesOf(mission));
}

/**
 * Adds land round places that need it. What is there already stays as the operator left it, unless the places have gone
 * too far for one area: then the land starts afresh, about a new centre.
 */
export function withMoreLand(mission: Mission, world: PackedWorld): Mission {
  if (!needsMoreLand(mission)) return mission;
  checkExtent(mission);
  const area = mission.builtInLand?.area;
  const grown = area && grownArea(area, placesOf(mission));
  return grown ? covering(mission, grown, world) : withLand(mission, world);
}

/** Covers about twice as far each way, for a way round that lies beyond the edge. */
export function withWiderLand(mission: Mission, world: PackedWorld): Mission {
  const area = mission.builtInLand?.area;
  if (!area) return mission;
  const more = Math.round(Math.max(area.east - area.west, area.north - area.south) / 2);
  return covering(mission, withinLimit(widened(area, more)), world);
}

/** Adds the land that lies within `area` and beyond what is covered so far. */
function covering(mission: Mission, area: LandArea, world: PackedWorld): Mission {
  const old = mission.builtInLand?.area;
  const sheet = new Sheet(area.centre);
  const kept = (mission.zones ?? []).filter(({ builtIn }) => builtIn !== 'edge');
  const coast = coastWithin(world, area);
  const added = old ? difference(coast, [outlineOf(widened(old, -OVERLAP))], FillRule.NonZero) : coast;
  const nameFor = namer(kept);
  const pieces = sheet
    .polygonsOf(thinned(added, roomBeside(kept)))
    .map((polygon): Zone => ({ id: nameFor('Land'), kind: 'keep-out', land: true, builtIn: 'coast', polygon }));
  const cut = cutAll(pieces, mission.channels ?? []);

  const seam = old && widened(old, OVERLAP);
  const isAtSeam = (zone: Zone): boolean =>
    seam !== undefined && mayMeet(sheet.regionOf(zone) ?? [], [outlineOf(seam)]);
  const atSeam = new Set(cut.zones.filter(isAtSeam));
  const zones = joinLand(kept, [...atSeam], sheet);
  const uniqueName = namer(zones);
  for (const zone of cut.zones) if (!atSeam.has(zone)) zones.push({ ...zone, id: uniqueName(zone.id, true) });
  if (reachesEdge(coast, area)) {
    const wasOff = mission.zones?.some(({ builtIn, off }) => builtIn === 'edge' && off);
    zones.push({ ...frameOf(area, sheet), id: uniqueName(EDGE_NAME, true), ...(wasOff && { off: true }) });
  }
  return {
    ...mission,
    builtInLand: { area },
    ...(mission.channels && { channels: cut.channels }),
    ...(zones.length > 0 && { zones }),
  };
}

function roomBeside(zones: readonly Zone[]): number {
  const room = Math.min(VERTICES.most, (LIMITS.zoneVertices - vertexCount(zones)) / 2);
  if (room >= VERTICES.fewest) return room;
  const most = LIMITS.zoneVertices.toLocaleString('en-US');
  throw new InputError(`There is no room for more land: zones have at most ${most} vertices. Simplify or delete some.`);
}

/** A coast with at most `most` vertices. Rocks and ponds smaller than the error that this takes are left out. */
function thinned(coast: Region, most: number): Region {
  let region = coast;
  for (let metres = FIRST_TOLERANCE; sumOf(region, (ring) => ring.length + 1) > most; metres *= 2) {
    const tolerance = metres * STEPS_IN_A_METRE;
    const large = coast.filter((ring) => {
      const { left, top, right, bottom } = getBounds(ring);
      return Math.max(right - left, bottom - top) > tolerance;
    });
    region = large.map((ring) => simplifyRing(ring, tolerance));
  }
  return region === coast ? coast : union(region, FillRule.Positive);
}

function reachesEdge(coast: Region, area: LandArea): boolean {
  const [low, , high] = outlineOf(widened(area, -OVERLAP));
  return coast.some((ring) => ring.some(({ x, y }) => x < low.x || y < low.y || x > high.x || y > high.y));
}

/** Without it, a boat could sail round the end of a coast that is only cut off there. */
function frameOf(area: LandArea, sheet: Sheet): Omit<Zone, 'id'> {
  const rings = [outlineOf(widened(area, FRAME_WIDTH)), outlineOf(widened(area, -OVERLAP)).reverse()];
  return { kind: 'keep-out', land: true, builtIn: 'edge', polygon: sheet.polygonsOf(rings)[0] };
}
