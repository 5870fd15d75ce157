import { findShift } from './datum-shifts';
import type { ListedSystem } from './listed';
import { DEGREE, projectionOf } from './wkt-projection';
import { childrenOf, findIn, numberOf, parseWkt, Unconvertible, unitOf, type WktNode } from './wkt-tree';

const PROJECTED = /^PROJ(?:CS|CRS|ECTEDCRS)$/;
const GEOGRAPHIC = /^(?:GEOGCS|(?:BASE)?GEO[GD]CRS|GEO(?:GRAPHIC|DETIC)CRS)$/;
const GRAD = Math.PI / 200;
const PARIS_DEGREES = 2.33722917;
const WEB_MERCATOR =
  /(?:pseudo|web|google(?:.maps)?(?:.global)?).mercator|popular.visuali|auxiliary.sphere|nadgrids=@null/i;
/** The Habsburg cadastre counts south and west, which a `.prj` cannot say. */
const HIDES_ITS_AXES = /gusterberg|st\W*_?stephen/i;
/** On WGS84's ellipsoid, but tens of metres from it. */
const DISPLACED_DATUM = /xrail/i;

function isAbout(unit: number, other: number): boolean {
  return Math.abs(unit / other - 1) < 1e-6;
}

/** The newer form of the text may give a system's unit with each axis. */
function unitOfSystem(system: WktNode): number | undefined {
  return (
    unitOf(system) ??
    childrenOf(system, /^AXIS$/)
      .map(unitOf)
      .at(0)
  );
}

function ellipsoidOf(geographic: WktNode): string {
  const ellipsoid = findIn(geographic, /^(?:SPHEROID|ELLIPSOID)$/);
  const radius = numberOf(ellipsoid) * ((ellipsoid && unitOf(ellipsoid)) ?? 1);
  if (Math.abs(radius - 6_378_000) > 30_000) throw new Unconvertible('its ellipsoid is not the Earth’s');
  const flattening = numberOf(ellipsoid, 2);
  return `+a=${radius} ${flattening === 0 ? `+b=${radius}` : `+rf=${flattening}`}`;
}

function meridianOf(geographic: WktNode): string {
  const meridian = findIn(geographic, /^PRIME(?:M|MERIDIAN)$/);
  if (!meridian) return '';
  const degrees = (numberOf(meridian) * (unitOf(meridian) ?? DEGREE)) / DEGREE;
  // With no unit, Paris is in degrees or in grads, as its writer saw fit.
  const isParisInGrads = Math.abs((degrees * GRAD) / DEGREE - PARIS_DEGREES) < 1e-6;
  return degrees === 0 ? '' : `+pm=${isParisInGrads ? PARIS_DEGREES : degrees}`;
}

function axesOf(system: WktNode, projection: string): string {
  // From a pole, every axis points south, or north.
  if (/^\+proj=(?:stere|laea|aeqd) .*lat_0=-?90\b/.test(projection)) return '';
  const directions = childrenOf(system, /^AXIS$/).map(({ values }) => values.at(1)?.[0]?.toLowerCase());
  const axes = directions.slice(0, 2).join('');
  if (axes === 'ws' || axes === 'sw') return `+axis=${axes}u`;
  if (/[ws]/.test(axes)) throw new Unconvertible('the directions of its axes are not supported');
  return '';
}

function angleUnitOf(geographic: WktNode): string {
  const unit = unitOfSystem(geographic) ?? DEGREE;
  if (isAbout(unit, GRAD)) return '+units=grad';
  if (!isAbout(unit, DEGREE)) throw new Unconvertible('its unit is neither degrees nor grads');
  return '';
}

/** Web Mercator uses WGS84's degrees as if they were a sphere's. Older programs say so only in its name. */
function isWebMercator(system: WktNode, projection: string): boolean {
  const names = [system, findIn(system, /^(?:PROJECTION|METHOD)$/), ...childrenOf(system, /^EXTENSION$/)];
  return projection.startsWith('+proj=merc') && names.some((node) => WEB_MERCATOR.test(node?.values.join() ?? ''));
}

function horizontalOf(root: WktNode): { projected?: WktNode; geographic: WktNode } {
  const source = findIn(root, /^SOURCECRS$/) ?? root;
  const projected = findIn(source, PROJECTED);
  const geographic = findIn(projected ?? source, GEOGRAPHIC);
  if (!geographic && findIn(source, /^(?:LOCAL_CS|ENG\w*CRS)$/))
    throw new Unconvertible('it is a local grid, with no place on Earth');
  const isCartesian = geographic && childrenOf(geographic, /^CS$/).some(({ values }) => /cart/i.test(values.join()));
  if (!geographic || isCartesian || findIn(source, /^(?:DERIVINGCONVERSION|FITTED_CS)$/))
    throw new Unconvertible('it is neither a map’s grid nor latitude and longitude');
  return { projected, geographic };
}

/** Well-known text in PROJ's notation. Whatever bears on a position is either understood or refused. */
export function definitionOfWkt(text: string): Pick<ListedSystem, 'definition' | 'isRough'> {
  const { projected, geographic } = horizontalOf(parseWkt(text));
  const names = [geographic, findIn(geographic, /^(?:(?:GEODETIC)?DATUM|ENSEMBLE)$/)].map(
    (node) => node?.values.at(0) ?? '',
  );
  let terms = ['+proj=longlat'];
  if (projected) {
    const length = unitOfSystem(projected) ?? 1;
    const angle = unitOfSystem(geographic) ?? DEGREE;
    // The older form of the text often rounds a degree's size.
    const projection = projectionOf(projected, { length, angle: isAbout(angle, DEGREE) ? DEGREE : angle });
    terms = [projection, axesOf(projected, projection), `+to_meter=${length}`];
    if (isWebMercator(projected, projection))
      return { definition: [...terms, '+a=6378137 +b=6378137 +nadgrids=@null'].join(' '), isRough: false };
    if (childrenOf(projected, /^EXTENSION$/).some(({ values }) => values[0] === 'PROJ4'))
      throw new Unconvertible('it has terms that only PROJ reads');
    if (HIDES_ITS_AXES.test(names.join())) throw new Unconvertible('the directions of its axes are not supported');
  } else terms.push(angleUnitOf(geographic));
  const definition = [...terms, ellipsoidOf(geographic), meridianOf(geographic)].filter(Boolean).join(' ');
  const stated = findIn(geographic, /^TOWGS84$/);
  const numbers = stated?.values.map((_, index) => numberOf(stated, index));
  const shift = numbers?.some(Boolean) ? { terms: numbers.join(), isRough: false } : findShift(names, definition);
  if (!shift) return { definition, isRough: DISPLACED_DATUM.test(names.join()) };
  return { definition: `${definition} +towgs84=${shift.terms}`, isRough: shift.isRough };
}
