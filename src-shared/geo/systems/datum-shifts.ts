import proj4 from 'proj4';
import { isGeographic, SYSTEMS } from './catalogue';
import type { ListedSystem } from './listed';

/** How far a datum lies from WGS84, in PROJ's notation. */
export interface Shift {
  terms: string;
  isRough: boolean;
}

const ESRI_DATUMS = new Map([
  ['D_Belge_1972', 'BD72'],
  ['D_Israel', 'Israel 1993'],
  ['D_Pulkovo_1942_Adj_1958', 'Pulkovo 1942(58)'],
  ['D_Pulkovo_1942_Adj_1983', 'Pulkovo 1942(83)'],
  ['D_Provisional_S_American_1956', 'PSAD56'],
  ['D_Bogota', 'Bogota 1975'],
  ['D_PDO_1993', 'PSD93'],
  ['D_European_1950_ED77', 'ED50(ED77)'],
  ['D_Corrego_Alegre', 'Corrego Alegre 1970-72'],
  ['D_Hu_Tzu_Shan', 'Hu Tzu Shan 1950'],
  ['D_Kertau', 'Kertau 1968'],
  ['D_Sainte_Anne', 'Guadeloupe 1948'],
  ['D_Fort_Desaix', 'Martinique 1938'],
  ['D_Chatham_Island_1971', 'Chatham Islands 1971'],
  ['D_Kerguelen_Island_1949', 'IGN 1962 Kerguelen'],
  ['D_Pico_de_Las_Nieves', 'PN84'],
  ['D_Karbala_1979_Polservice', 'Karbala 1979'],
  ['D_Nepal_Nagarkot', 'Nepal 1981'],
  ['IG05(2012)_Intermediate_Datum', 'Israel 1993'],
]);
const SAME_RADIUS_METRES = 10;
const FILLERS = /^(?:d|gcs|datum|geodetic|of|the|de|du|la|system|systeme|reference)$/;

/** One spelling for "D_OSGB_1936" and "OSGB36", or for "D_European_1950" and "European_Datum_1950". */
function datumKey(name: string): string {
  const words = name.toLowerCase().match(/[a-z]+|\d+|\+/g) ?? [];
  return words
    .filter((word) => !FILLERS.test(word))
    .map((word) => word.replace(/^19(?=\d\d$)/, ''))
    .join('');
}

function shiftOf({ definition, isRough }: ListedSystem): Shift | undefined {
  const terms = /towgs84=(\S+)/.exec(definition)?.[1];
  return terms ? { terms, isRough } : undefined;
}

function numbersOf(definition: string): Record<string, number> {
  return new proj4.Proj(definition) as unknown as Record<string, number>;
}

function shiftByName(names: string[], definition: string): Shift | undefined {
  const keys = names.map((name) => datumKey(ESRI_DATUMS.get(name) ?? name));
  const isNamed = ({ name, datum }: ListedSystem): boolean =>
    [name, datum].some((known) => known !== '' && keys.includes(datumKey(known)));
  // A few names have served for two datums.
  const hasEllipsoid = (system: ListedSystem): boolean =>
    Math.abs(numbersOf(system.definition).a - numbersOf(definition).a) < SAME_RADIUS_METRES;
  return SYSTEMS.filter(isGeographic).filter(isNamed).filter(hasEllipsoid).map(shiftOf).find(Boolean);
}

/** Esri has names of its own for many datums. A grid that only one datum has tells which is meant. */
function shiftByGrid(definition: string): Shift | undefined {
  const fingerprint = (text: string): string => {
    const { a, es, lat0, long0, longc, x0, y0, k0 } = numbersOf(text);
    return [a / 1e3, es * 100, lat0, longc ?? long0, x0 / 1e4, y0 / 1e4, k0].map((value) => value.toFixed(5)).join();
  };
  if (definition.startsWith('+proj=longlat') || numbersOf(definition).a === 6_378_137) return undefined;
  const wanted = fingerprint(definition);
  // A zone of UTM is anybody's, and so tells nothing.
  const isSameGrid = (system: ListedSystem): boolean =>
    /^\+proj=(?:tmerc|lcc|sterea|s?omerc|cass) (?!.*(?:GRS80|WGS84|datum=))/.test(system.definition) &&
    fingerprint(system.definition) === wanted;
  const shifts = SYSTEMS.filter(isSameGrid).map(shiftOf);
  return new Set(shifts.map((shift) => shift?.terms)).size === 1 ? shifts[0] : undefined;
}

/** A `.prj` names its datum, and leaves the reader to know how far that lies from WGS84. */
export function findShift(datumNames: string[], definition: string): Shift | undefined {
  return shiftByName(datumNames, definition) ?? shiftByGrid(definition);
}
