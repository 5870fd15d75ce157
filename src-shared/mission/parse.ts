import { InputError } from '../common/errors';
import { isRecord } from '../common/json';
import { sumOf } from '../common/lists';
import { validate } from '../common/validate';
import { wrapLongitude } from '../geo/distance';
import { checkMissionRules, checkSiteCount } from './rules';
import { type Mission, missionSchema } from './schema';
import { withVersion } from './version';
import { checkVertexCount } from './zone-rules';

function withWrappedLongitude(place: unknown): unknown {
  const lon = isRecord(place) ? place.lon : undefined;
  if (typeof lon !== 'number' || Math.abs(lon) <= 180 || Math.abs(lon) > 360) return place;
  return { ...(place as object), lon: wrapLongitude(lon) };
}

/** The schema lists every fault, which in a matrix of text would be a million. So the rows after a bad one are cut. */
function upToFirstBadRow(matrix: unknown): unknown {
  if (!Array.isArray(matrix)) return matrix;
  const bad = matrix.findIndex(
    (row) => !Array.isArray(row) || row.some((entry) => typeof entry !== 'number' || entry < 0),
  );
  return bad < 0 ? matrix : matrix.slice(0, bad + 1);
}

/** Rings are counted before the schema reads them. GIS files add heights, and leave rings open or past the 180th meridian. */
function tidyZones(zones: unknown[]): unknown[] {
  const ringsOf = (zone: unknown): unknown[] => (isRecord(zone) && Array.isArray(zone.polygon) ? zone.polygon : []);
  checkVertexCount(sumOf(zones.flatMap(ringsOf), (ring) => (Array.isArray(ring) ? ring.length : 1)));
  return zones.map((zone) => {
    if (!isRecord(zone)) return zone;
    if (Array.isArray(zone.polygon)) return { ...zone, polygon: zone.polygon.map(tidyRing) };
    return zone.centre === undefined ? zone : { ...zone, centre: withWrappedLongitude(zone.centre) };
  });
}

function tidyRing(ring: unknown): unknown {
  if (!Array.isArray(ring)) return ring;
  const corners = ring.map((corner: unknown) => {
    if (!Array.isArray(corner) || typeof corner[0] !== 'number' || Math.abs(corner[0]) > 360) return corner;
    return [wrapLongitude(corner[0]), corner[1]];
  });
  return String(corners[0]) === String(corners.at(-1)) ? corners : [...corners, corners[0]];
}

/** A mission that keeps every rule, or an `InputError` that names the field and the site. */
export function parseMission(value: unknown): Mission {
  let input = value;
  if (isRecord(value)) {
    if (value.format === 'ferrydeck-plan') throw new InputError('This is a plan, where a mission is expected.');
    if (typeof value.version === 'number' && value.version > 2 && value.format === 'ferrydeck-mission') {
      throw new InputError(
        `This mission is version ${value.version}, from a newer Ferrydeck. This one reads versions 1 and 2: update it.`,
      );
    }
    // To plan as if it were not there would give a plan that cannot be kept.
    if (value.version === 2 && value.wind !== undefined)
      throw new InputError('This mission has wind, which this version of Ferrydeck cannot plan for.');
    if (Array.isArray(value.sites)) {
      checkSiteCount(value.sites.length);
      input = {
        ...value,
        sites: value.sites.map(withWrappedLongitude),
        ...(value.distances !== undefined && { distances: upToFirstBadRow(value.distances) }),
        ...(value.base !== undefined && { base: withWrappedLongitude(value.base) }),
        ...(Array.isArray(value.zones) && { zones: tidyZones(value.zones) }),
      };
    }
  }
  const mission = withVersion(validate(missionSchema, input, 'The mission'));
  checkMissionRules(mission);
  return mission;
}
