import proj4 from 'proj4';
import { isGeographic, SYSTEMS } from './catalogue';
import type { ListedSystem } from './listed';

const ELLIPSOID = /SPHEROID\["[^"]*",\s*([\d.]+)[^[\]]*(?:\[[^\]]*\])?\s*\]/;
const ESRI_DATUMS = new Map([
  ['D_Belge_1972', 'BD72'],
  ['D_Israel', 'Israel 1993'],
  ['D_Pulkovo_1942_Adj_1958', 'Pulkovo 1942(58)'],
  ['D_Pulkovo_1942_Adj_1983', 'Pulkovo 1942(83)'],
  ['D_Provisional_S_American_1956', 'PSAD56'],
  ['D_Bogota', 'Bogota 1975'],
]);
const FILLERS = /^(?:d|gcs|datum|geodetic|of|the|de|du|la|system|systeme|reference)$/;

/** One spelling for "D_OSGB_1936" and "OSGB36", or for "D_European_1950" and "European_Datum_1950". */
function datumKey(name: string): string {
  const words = name.toLowerCase().match(/[a-z]+|\d+|\+/g) ?? [];
  return words
    .filter((word) => !FILLERS.test(word))
    .map((word) => word.replace(/^19(?=\d\d$)/, ''))
    .join('');
}

function shiftOf({ definition }: ListedSystem): string | undefined {
  return /towgs84=(\S+)/.exec(definition)?.[1];
}

function shiftByName(wkt: string): string | undefined {
  const keys = [...wkt.matchAll(/\b(?:GEOGCS|DATUM)\["([^"]*)"/g)].map(([, name]) =>
    datumKey(ESRI_DATUMS.get(name) ?? name),
  );
  const isNamed = ({ name, datum }: ListedSystem): boolean =>
    [name, datum].some((known) => known !== '' && keys.includes(datumKey(known)));
  return SYSTEMS.filter(isGeographic).filter(isNamed).map(shiftOf).find(Boolean);
}

/** Esri has names of its own for many datums. A grid that only one datum has tells which is meant. */
function shiftByGrid(wkt: string): string | undefined {
  const fingerprint = (definition: string): string => {
    const { a, es, lat0, long0, longc, x0, y0, k0 } = new proj4.Proj(definition) as unknown as Record<string, number>;
    return [a / 1e3, es * 100, lat0, longc ?? long0, x0 / 1e4, y0 / 1e4, k0].map((value) => value.toFixed(5)).join();
  };
  const wanted = fingerprint(wkt);
  const isSameGrid = (system: ListedSystem): boolean =>
    !isGeographic(system) &&
    /^\+proj=(?:tmerc|utm|lcc|sterea|s?omerc|cass) (?!.*(?:GRS80|WGS84|datum=))/.test(system.definition) &&
    fingerprint(system.definition) === wanted;
  const shifts = new Set(SYSTEMS.filter(isSameGrid).map(shiftOf));
  return shifts.size === 1 ? [...shifts][0] : undefined;
}

/** A `.prj` names its datum, and leaves the reader to know how far that lies from WGS84. */
function withDatumShift(wkt: string): string {
  const ellipsoid = ELLIPSOID.exec(wkt);
  if (!ellipsoid || wkt.includes('TOWGS84[')) return wkt;
  const isOld = Number(ellipsoid[1]) !== 6_378_137;
  const shift = shiftByName(wkt) ?? (isOld && wkt.includes('PROJCS[') ? shiftByGrid(wkt) : undefined);
  return shift ? wkt.replace(ELLIPSOID, `$&,TOWGS84[${shift}]`) : wkt;
}

/** Well-known text as proj4 needs it. It passes over the terms that it does not know, and so would misplace sites. */
export function definitionOfWkt(source: string): string {
  const wkt = source
    .replace(/,\s*EXTENSION\["PROJ4_GRIDS"[^\]]*\]/, '')
    .replace('"Longitude_Of_Origin"', '"Central_Meridian"');
  // Mercator's standard parallel is where its scale is true, and not its origin.
  const asTrueScale = (_: string, degrees: string): string => `"lat_ts",${(Number(degrees) * Math.PI) / 180}`;
  const isMercator = wkt.includes('PROJECTION["Mercator"]');
  return withDatumShift(isMercator ? wkt.replace(/"Standard_Parallel_1",([-\d.]+)/, asTrueScale) : wkt);
}
