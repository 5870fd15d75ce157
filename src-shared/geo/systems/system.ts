import proj4 from 'proj4';
import { InputError } from '../../common/errors';
import { quote } from '../../common/text';
import { type LatLon, wrapLongitude } from '../distance';
import { gridNamedIn, listedSystem } from './catalogue';
import { codeOf, codeOfWkt } from './codes';
import type { Area, ListedSystem } from './listed';
import { definitionOfWkt } from './wkt';
import { Unconvertible } from './wkt-tree';

export interface CoordinateSystem {
  /** With its code, if it has one. */
  name: string;
  isProjected: boolean;
  /** Whether its datum is WGS84's to a metre or two, is shifted to it well or roughly, or has no known shift. */
  datum: 'modern' | 'shifted' | 'rough' | 'unknown';
  /** `x` is the easting or the longitude, in the system's own unit. Gives nothing for a place off the Earth. */
  toLatLon(x: number, y: number): LatLon | undefined;
  /** Whether a position is in or near the area that the system is meant for. */
  covers(position: LatLon): boolean;
}

/** What proj4 makes of a definition, as far as it is read here. */
interface Parsed {
  projName: string;
  axis: string;
  a: number;
  units?: string;
  datum_params?: (string | number)[] | null;
}

const LONGEST_WKT = 20_000;
const MARGIN_DEGREES = 1;
const DEGREES_IN_A_GRAD = 0.9;
/** In the grid's units. A projection that is pushed past its range gives a place that does not project back. */
const ROUND_TRIP_ERROR = 100;
/** Some programs work these out on the ellipsoid and some on a sphere, which is up to 30 km apart. */
const DISPUTED_PROJECTIONS = ['eqc', 'mill', 'vandg', 'ortho', 'gnom'];

function isNear({ north, west, south, east }: Area, { lat, lon }: LatLon): boolean {
  const width = east >= west ? east - west : east - west + 360;
  // Countries stretch one zone over their whole width.
  const margin = Math.max(MARGIN_DEGREES, width / 2) / Math.max(0.1, Math.cos((lat * Math.PI) / 180));
  const fromMiddle = Math.abs(wrapLongitude(lon - west - width / 2));
  return lat >= south - MARGIN_DEGREES && lat <= north + MARGIN_DEGREES && fromMiddle <= width / 2 + margin;
}

function datumOf({ a, datum_params: shift }: Parsed, isRough: boolean): CoordinateSystem['datum'] {
  if (shift?.some((value) => Math.abs(Number(value)) > 3)) return isRough ? 'rough' : 'shifted';
  // On an old ellipsoid, a shift of nothing stands for one that is not known.
  return !isRough && Math.abs(a - 6_378_137) < 3 ? 'modern' : 'unknown';
}

function build(
  name: string,
  { definition, isRough }: Pick<ListedSystem, 'definition' | 'isRough'>,
  area?: Area,
): CoordinateSystem {
  const projection = new proj4.Proj(definition);
  const parsed = projection as unknown as Parsed;
  const converter = proj4(projection, proj4.WGS84);
  const isProjected = parsed.projName !== 'longlat';
  if (DISPUTED_PROJECTIONS.includes(parsed.projName)) throw new Unconvertible('programs disagree on its formulas');
  // Files put the easting first whatever their system says, but keep a westing or a southing as it is.
  const countsBackwards = /^(?:ws|sw)/.test(parsed.axis);
  const scale = /^grad/.test(parsed.units ?? '') && !isProjected ? DEGREES_IN_A_GRAD : 1;
  const convert = (x: number, y: number): LatLon | undefined => {
    const [lon, lat] = converter.forward([x * scale, y * scale], countsBackwards);
    if (!(Math.abs(lat) <= 90) || !Number.isFinite(lon)) return undefined;
    if (isProjected) {
      const back = converter.inverse([lon, lat], countsBackwards);
      if (!(Math.hypot(back[0] - x, back[1] - y) < ROUND_TRIP_ERROR)) return undefined;
    }
    // Nine decimals are a tenth of a millimetre.
    return { lat: Number(lat.toFixed(9)), lon: Number(wrapLongitude(lon).toFixed(9)) };
  };
  return {
    name,
    isProjected,
    datum: datumOf(parsed, isRough),
    covers: (position) => !area || isNear(area, position),
    toLatLon(x, y) {
      try {
        return convert(x, y);
      } catch {
        return undefined;
      }
    },
  };
}

/** proj4 throws strings and errors alike, for a projection that it lacks. */
function checked(name: string, make: () => CoordinateSystem): CoordinateSystem {
  try {
    return make();
  } catch (error) {
    const cause = error instanceof Unconvertible ? error.message : 'its projection is not supported';
    throw new InputError(
      `The coordinate system ${quote(name)} cannot be converted: ${cause}. Export the sites as WGS84.`,
    );
  }
}

function fromListed(listed: ListedSystem): CoordinateSystem {
  const { code, name, area } = listed;
  return checked(name, () => build(`${name} (EPSG:${code})`, listed, area));
}

function fromWkt(wkt: string): CoordinateSystem {
  const listed = listedSystem(codeOfWkt(wkt) ?? 0);
  if (listed) return fromListed(listed);
  const name = /"([^"]{1,100})"/.exec(wkt)?.[1].replace(/[_\p{Cc}]/gu, ' ') ?? wkt;
  return checked(name, () => build(name, definitionOfWkt(wkt)));
}

/** The projected system that a title or a header names, if any. */
export function gridIn(text: string): CoordinateSystem | undefined {
  const listed = gridNamedIn(text);
  return listed && fromListed(listed);
}

/** Reads a code, well-known text or a grid's name. */
export function parseSystem(source: string): CoordinateSystem {
  const text = source.slice(0, LONGEST_WKT).trim();
  if (/^\w+\s*\[/.test(text)) return fromWkt(text);
  const code = codeOf(text);
  const listed = code === undefined ? gridNamedIn(text) : listedSystem(code);
  if (!listed) throw new InputError(`${quote(text)} is not a known coordinate system, such as EPSG:27700.`);
  return fromListed(listed);
}
