import { forward, toPoint } from 'mgrs';
import proj4, { type Converter } from 'proj4';
import { InputError } from '../common/errors';
import { quote } from '../common/text';
import { type LatLon, wrapLongitude } from './distance';

export interface UtmZone {
  number: number;
  south: boolean;
  /** The latitude band, when one was written. */
  band?: string;
}

const BANDS = 'CDEFGHJKLMNPQRSTUVWX';
const BAND_DEGREES = 8;
const [GRID_SOUTH, GRID_NORTH] = [-80, 84];
const MGRS = /^(\d{1,2}) ?([C-HJ-NP-X]) ?([A-HJ-NP-Z][A-HJ-NP-V]) ?(\d{1,10})(?: (\d{1,5}))?$/i;
const converters = new Map<string, Converter>();

/** Reads 33N, 33 south, 33T or EPSG:32633. A bare S is south, as in the names of the EPSG's zones. */
export function parseUtmZone(text: string): UtmZone {
  const code = /^(?:EPSG:*)?(326|327|258|269)(\d\d)$/i.exec(text.trim());
  const [, number, letter] = code
    ? [text, code[2], code[1] === '327' ? 'S' : 'N']
    : (/^(?:UTM ?)?(?:ZONE ?)?(\d{1,2}) ?([C-HJ-NP-X]|NORTH|SOUTH)$/.exec(text.trim().toUpperCase()) ?? []);
  if (!letter || Number(number) < 1 || Number(number) > 60) {
    throw new InputError(`${quote(text)} is not a UTM zone. Give its number, 1 to 60, and N or S: 33N.`);
  }
  if ('NS'.includes(letter[0])) return { number: Number(number), south: letter[0] === 'S' };
  return { number: Number(number), south: letter < 'N', band: letter };
}

/** Whether a zone written with S may mean the band S, 32° to 40° north, as it does on GPS receivers. */
export function fitsBandS(northing: number): boolean {
  return northing >= 3_540_000 && northing <= 4_433_000;
}

function isOnUtmGrid(easting: number, northing: number): boolean {
  return easting >= 100_000 && easting <= 900_000 && northing >= 0 && northing <= 10_000_000;
}

function isInBand(lat: number, band: string): boolean {
  const south = GRID_SOUTH + BAND_DEGREES * BANDS.indexOf(band);
  return lat > south - 1 && lat < (band === 'X' ? GRID_NORTH : south + BAND_DEGREES) + 1;
}

export function fromUtm(easting: number, northing: number, zone: UtmZone): LatLon {
  if (!isOnUtmGrid(easting, northing)) {
    throw new InputError(
      `${easting}, ${northing} is not UTM: an easting is 100,000 to 900,000 m, and a northing 0 to 10,000,000 m.`,
    );
  }
  const definition = `+proj=utm +zone=${zone.number}${zone.south ? ' +south' : ''} +datum=WGS84`;
  const converter = converters.get(definition) ?? proj4(definition, 'WGS84');
  converters.set(definition, converter);
  const [lon, lat] = converter.forward([easting, northing]);
  if (zone.band && !isInBand(lat, zone.band)) {
    throw new InputError(`The northing ${northing} lies outside UTM zone ${zone.number}${zone.band}.`);
  }
  // Nine decimals are a tenth of a millimetre.
  return { lat: Number(lat.toFixed(9)), lon: Number(wrapLongitude(lon).toFixed(9)) };
}

export function looksLikeMgrs(text: string): boolean {
  return MGRS.test(text);
}

/** The middle of the square that an MGRS reference names. */
export function fromMgrs(text: string): LatLon {
  const [, zone, band, square, first, second = ''] = MGRS.exec(text.toUpperCase()) ?? [];
  const refusal = (cause: string): InputError => new InputError(`${quote(text)} is not an MGRS reference: ${cause}.`);
  if (!(Number(zone) >= 1 && Number(zone) <= 60)) throw refusal('its zone must be 1 to 60');
  if (second ? first.length !== second.length : first.length % 2 === 1) {
    throw refusal('its easting and northing need the same number of digits');
  }
  // Each zone uses one third of the column letters.
  const columns = ['STUVWXYZ', 'ABCDEFGH', 'JKLMNPQR'][Number(zone) % 3];
  const [lon, lat] = columns.includes(square[0]) ? toPoint(`${zone}${band}${square}${first}${second}`) : [NaN, NaN];
  if (!isInBand(lat, band)) throw refusal(`zone ${zone}${band} has no square ${square}`);
  return { lat: Number(lat.toFixed(7)), lon: Number(wrapLongitude(lon).toFixed(7)) };
}

/** To the metre: 33U XP 04812 44297. The polar caps have none. */
export function toMgrs({ lat, lon }: LatLon): string | undefined {
  if (lat < GRID_SOUTH || lat > GRID_NORTH) return undefined;
  const wrapped = wrapLongitude(lon);
  return forward([wrapped === 180 ? -180 : wrapped, lat]).replace(
    /^(\d+[A-Z])([A-Z]{2})(\d{5})(\d{5})$/,
    '$1 $2 $3 $4',
  );
}
