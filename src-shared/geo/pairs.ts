import { InputError } from '../common/errors';
import { readNumber } from '../common/numbers';
import { plainText } from '../common/text';
import { type Angle, LONGEST_POSITION, readAngle, withoutGloss } from './angles';
import { fitsBandS, fromMgrs, fromUtm, looksLikeMgrs, parseUtmZone, type UtmZone } from './grid';

const WKT = /^(?:SRID=\d+; ?)?(?:MULTI)?POINT ?(?:ZM?|M)? ?\(+ ?(\S+) ([^\s),]+)(?: [^\s),]+){0,2} ?\)+$/i;
/** Points as GIS programs put them in a cell, longitude first: WKT, GeoJSON and R's vectors. */
const GEOMETRIES = [
  WKT,
  /^\{(?=.*"Point").*"coordinates" ?: ?\[ ?([^\s,]+) ?, ?([^\s,\]]+)[^[]*\}$/,
  /^c\(([^\s,]+), ([^\s,)]+)(?:, [^\s,]+)?\)$/,
];
/** Survey apps write latitude, longitude, altitude and accuracy. No angle has a fraction before its last part. */
const GEOPOINT = /^(-?\d+\.\d+) (-?\d+\.\d+) -?[\d.]+ [\d.]+$/;
const LINK = /^(?:geo:|https?:\/\/\S*?(?:@|[?&](?:q|ll|query)=))(-?[\d.]+),(-?[\d.]+)/i;
const UTM =
  /^(?:UTM )?(?:zone )?(\d{1,2} ?(?:[A-Z]|north|south))[,;]? ?(?:E ?)?(\d{6,7}(?:[.,]\d+)?) ?m? ?E?[,;]? ?(?:N ?)?(\d{1,8}(?:[.,]\d+)?) ?m? ?N?$/i;
const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;
const SEPARATOR = / ?[,;/|] ?| |(?<=[NSEW])(?=\d)|(?<=[\d'"°])(?=[NSEW])|(?<=^[+-][\d.]+|^\d+\.\d{3,})(?=[+-])/gi;

function partCount(text: string): number {
  return text.match(/\d+(?:[.,]\d+)?(?:e[+-]\d+)?/gi)?.length ?? 0;
}

/** Tries every place to cut, since spaces and commas also occur inside an angle. The halves must be written alike. */
function splitAngles(text: string): [Angle, Angle] | undefined {
  let unlike: [Angle, Angle] | undefined;
  for (const { 0: separator, index } of text.matchAll(SEPARATOR)) {
    const [left, right] = [text.slice(0, index), text.slice(index + separator.length)];
    const first = readAngle(left);
    const second = first && readAngle(right);
    if (!first || !second || (first.axis ? !second.axis || first.axis === second.axis : second.axis)) continue;
    if (partCount(left) === partCount(right)) return [first, second];
    // One half may leave out parts that are 0, but not after a fraction: in "7 46.2 N 8.5 E", the 7 is something else.
    const isShortened = !/[.,]\d/.test(partCount(left) < partCount(right) ? left : right);
    if ((first.axis && isShortened) || /[;/|]|, /.test(separator)) unlike = [first, second];
  }
  return unlike;
}

/** A zone written beside its coordinates, where S is the band if the northing lies in it. */
export function zoneBeside(text: string, northing: number): UtmZone {
  const zone = parseUtmZone(text);
  return /^\d+ ?S$/i.test(text) && fitsBandS(northing) ? { ...zone, south: false, band: 'S' } : zone;
}

export interface Pair {
  angles: [Angle, Angle];
  /** Present when the text was UTM. */
  zone?: UtmZone;
  /** Whether it was a GIS point, whose order is a convention that some programs break. */
  isGeometry?: boolean;
}

function fixedPair(lat: number, lon: number): Pair {
  return {
    angles: [
      { degrees: lat, axis: 'lat' },
      { degrees: lon, axis: 'lon' },
    ],
  };
}

/** Both coordinates from one text, in the order written and not yet checked for range. `zone` overrides a written one. */
export function readPair(source: string, zone?: UtmZone): Pair | undefined {
  if (source.length > 2 * LONGEST_POSITION || PLAIN_NUMBER.test(source)) return undefined;
  const text = withoutGloss(plainText(source));
  if (text.length > LONGEST_POSITION) return undefined;
  if (looksLikeMgrs(text)) {
    const { lat, lon } = fromMgrs(text);
    return fixedPair(lat, lon);
  }
  const utm = UTM.exec(text);
  if (utm) {
    const [easting, northing] = [readNumber(utm[2], 'point'), readNumber(utm[3], 'point')];
    if (easting === undefined || northing === undefined) return undefined;
    const written = zoneBeside(utm[1], northing);
    const used = zone?.number === written.number ? zone : written;
    const { lat, lon } = fromUtm(easting, northing, used);
    return { ...fixedPair(lat, lon), zone: used };
  }
  const [, x, y] = GEOMETRIES.find((pattern) => pattern.test(text))?.exec(text) ?? [];
  if (x)
    return Number.isFinite(Number(x) + Number(y))
      ? { ...fixedPair(Number(y), Number(x)), isGeometry: true }
      : undefined;
  const link = LINK.exec(text) ?? GEOPOINT.exec(text);
  const angles = splitAngles(link ? `${link[1]};${link[2]}` : text.replace(/^[([] ?| ?[)\]/]$/g, ''));
  return angles && { angles };
}

/** Like `readPair`, for finding out what a text is: a faulty grid reference is no pair. */
export function isPair(text: string): boolean {
  try {
    return readPair(text) !== undefined;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
