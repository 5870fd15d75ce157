import { InputError } from '../common/errors';
import { isRecord } from '../common/json';
import { validate } from '../common/validate';
import { wrapLongitude } from '../geo/distance';
import { checkMissionRules, checkSiteCount } from './rules';
import { type Mission, missionSchema } from './schema';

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

/** A mission that keeps every rule, or an `InputError` that names the field and the site. */
export function parseMission(value: unknown): Mission {
  let input = value;
  if (isRecord(value)) {
    if (value.format === 'ferrydeck-plan') throw new InputError('This is a plan, where a mission is expected.');
    if (typeof value.version === 'number' && value.version > 1 && value.format === 'ferrydeck-mission') {
      throw new InputError(
        `This mission is version ${value.version}, from a newer Ferrydeck. This one reads version 1: update it.`,
      );
    }
    if (Array.isArray(value.sites)) {
      checkSiteCount(value.sites.length);
      input = {
        ...value,
        sites: value.sites.map(withWrappedLongitude),
        ...(value.distances !== undefined && { distances: upToFirstBadRow(value.distances) }),
        ...(value.base !== undefined && { base: withWrappedLongitude(value.base) }),
      };
    }
  }
  const mission = validate(missionSchema, input, 'The mission');
  checkMissionRules(mission);
  return mission;
}
