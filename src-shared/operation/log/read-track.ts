import { InputError } from '../../common/errors';
import { childText, readXml, xmlRootName } from '../../formats/read/xml';
import { parseLatitude, parseLongitude } from '../../geo/coordinates';
import type { LatLon } from '../../geo/distance';
import { readTime } from '../time/read';
import { TimeZone } from '../../common/time/zones';

export interface TrackPoint extends LatLon {
  /** Milliseconds since 1970. */
  time: number;
}

/** GPX times are in UTC, whether or not they say so. */
const GPX_TIMES = { zone: new TimeZone('UTC') };
const DECIMAL = /^-?\d+(?:\.\d+)?$/;

export function isGpx(text: string): boolean {
  return xmlRootName(text) === 'gpx';
}

function degrees(text: string, limit: number, parse: (text: string) => number): number {
  return DECIMAL.test(text) && Math.abs(Number(text)) <= limit ? Number(text) : parse(text);
}

/** The points of a GPX file's tracks that have a time, earliest first. */
export function readTrack(text: string): TrackPoint[] {
  const points: TrackPoint[] = [];
  let untimed = 0;
  readXml(text, ['trkpt'], (element) => {
    const time = childText(element, 'time');
    if (!time) {
      untimed++;
      return;
    }
    try {
      const lat = degrees(element.attributes.get('lat') ?? '', 90, parseLatitude);
      const lon = degrees(element.attributes.get('lon') ?? '', 180, parseLongitude);
      points.push({ lat, lon, time: readTime(time, GPX_TIMES) });
    } catch (error) {
      throw error instanceof InputError ? new InputError(`Line ${element.line}: ${error.message}`) : error;
    }
  });
  if (points.length > 0) return points.sort((a, b) => a.time - b.time);
  throw new InputError(
    untimed > 0
      ? 'The track’s points have no times, so it cannot show when calls were made.'
      : 'This GPX file has no track. Waypoints and routes do not show where a ferry has been.',
  );
}
