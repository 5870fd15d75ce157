import { getBoundsPaths } from 'clipper2-ts';
import { InputError } from '../../../common/errors';
import { formatDistance } from '../../../common/format';
import { STEPS_IN_A_METRE, type Region } from '../../../geo/decimetres';
import type { LatLon } from '../../../geo/distance';
import { spanOf } from '../../../geo/span';
import { outlineOf, widened } from '../../../land/area';
import { placesOf, reachOf } from '../../../mission/places';
import { type LandArea, LIMITS, type Mission } from '../../../mission/schema';
import { checkExtent } from '../../../mission/zone-rules';
import type { Shape } from './shapes';
import { Window } from './window';

/** Metres beyond the outermost places: the distance from their middle to the farthest, within these limits. */
const MARGIN = { least: 30_000, most: 100_000 };
const FRAME = { overlap: 20, width: 500 };

function cornersOf({ area }: Shape): LatLon[] {
  return ('rings' in area ? area.rings.flat() : [area.centre]).map(([lon, lat]) => ({ lat, lon }));
}

/** The rectangle round a mission within which zones matter to it. With no places yet, it is round the shapes. */
export class Surroundings {
  readonly window: Window;
  /** In metres. */
  readonly margin: number;
  private readonly area: LandArea;
  private readonly clearance: number;

  constructor(mission: Mission, shapes: readonly Shape[]) {
    checkExtent(mission);
    const places = placesOf(mission);
    const anchors = places.length > 0 ? places : shapes.flatMap(cornersOf);
    const { middle, radius } = spanOf(anchors);
    if (radius > LIMITS.zonedRadius) {
      throw new InputError(
        `The shapes spread over more than ${formatDistance(2 * LIMITS.zonedRadius)}. Add the sites first, and those near them will be kept.`,
      );
    }
    this.window = new Window(middle);
    this.clearance = mission.fleet.clearance ?? 0;
    const reach = places.reduce((most, place) => Math.max(most, reachOf(mission, place)), 0);
    const room = Math.min(MARGIN.most, Math.max(MARGIN.least, radius));
    this.margin = 1000 * Math.ceil((Math.max(room, reach) + 2 * this.clearance) / 1000);
    const { left, top, right, bottom } = getBoundsPaths([anchors.map((anchor) => this.window.pointOf(anchor))]);
    const [west, south, east, north] = [left, top, right, bottom].map((steps) => steps / STEPS_IN_A_METRE);
    this.area = widened({ centre: middle, west, south, east, north }, this.margin);
  }

  get outline(): Region {
    return [outlineOf(this.area)];
  }

  /** A closed strip along the edge, which overlaps whatever was cut there. */
  get frame(): Region {
    return [outlineOf(widened(this.area, FRAME.width)), outlineOf(widened(this.area, -FRAME.overlap)).reverse()];
  }

  /** By its bounding box alone. */
  mayMeet(region: Region): boolean {
    const { left, top, right, bottom } = getBoundsPaths(region);
    const [low, , high] = outlineOf(this.area);
    return (
      region.some((ring) => ring.length > 0) && left <= high.x && right >= low.x && top <= high.y && bottom >= low.y
    );
  }

  /** Whether a ferry might have to leave the rectangle to get round a region. */
  reachesEdge(region: Region): boolean {
    const { left, top, right, bottom } = getBoundsPaths(region);
    const [low, , high] = outlineOf(widened(this.area, -FRAME.overlap - 2 * this.clearance));
    return left < low.x || top < low.y || right > high.x || bottom > high.y;
  }
}
