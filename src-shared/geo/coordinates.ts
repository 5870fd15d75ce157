import { InputError } from '../common/errors';
import { quote } from '../common/text';
import { type Angle, type Axis, readAngle } from './angles';
import { type LatLon, wrapLongitude } from './distance';
import { toMgrs } from './grid';
import { readPair } from './pairs';

export const COORDINATE_STYLES = ['decimal', 'minutes', 'mgrs'] as const;
export type CoordinateStyle = (typeof COORDINATE_STYLES)[number];

const AXES = {
  lat: { noun: 'latitude', limit: 90, hemispheres: 'NS', examples: `46.2233 or 46°13.4'N` },
  lon: { noun: 'longitude', limit: 360, hemispheres: 'EW', examples: `-6.15 or 6°09.0'W` },
};

function degreesOn(axis: Axis, angle: Angle | undefined, text: string): number {
  const { noun, limit, examples } = AXES[axis];
  if (!angle)
    throw new InputError(`${text.trim() ? `${quote(text)} is not a ${noun}.` : `Enter a ${noun}.`} Try ${examples}.`);
  if (angle.axis && angle.axis !== axis)
    throw new InputError(`${quote(text)} is a ${AXES[angle.axis].noun}, not a ${noun}.`);
  if (Math.abs(angle.degrees) > limit) {
    const hint = axis === 'lat' && Math.abs(angle.degrees) <= 360 ? ' Are latitude and longitude swapped?' : '';
    throw new InputError(`${quote(text)} is out of range: a ${noun} is from −${limit} to ${limit}.${hint}`);
  }
  return wrapLongitude(angle.degrees);
}

export function parseLatitude(text: string): number {
  return degreesOn('lat', readAngle(text), text);
}

/** Past ±180, and up to ±360, it wraps. */
export function parseLongitude(text: string): number {
  return degreesOn('lon', readAngle(text), text);
}

/** Latitude then longitude, or either order with hemispheres; or MGRS, UTM with its zone, or a WKT point. */
export function parsePosition(text: string): LatLon {
  const angles = readPair(text)?.angles;
  if (!angles)
    throw new InputError(`${quote(text)} is not a position. Try 46.2233, 6.15 or 46°13.4'N 6°09.0'E, or MGRS.`);
  const [lat, lon] = angles[0].axis === 'lon' ? angles.toReversed() : angles;
  return { lat: degreesOn('lat', lat, text), lon: degreesOn('lon', lon, text) };
}

function formatAngle(degrees: number, axis: Axis, style: CoordinateStyle): string {
  if (style !== 'minutes') return (Number(degrees.toFixed(5)) + 0).toFixed(5);
  const thousandths = Math.round(Math.abs(degrees) * 60_000);
  const minutes = ((thousandths % 60_000) / 1000).toFixed(3).padStart(6, '0');
  return `${Math.floor(thousandths / 60_000)}°${minutes}′${AXES[axis].hemispheres[degrees < 0 && thousandths > 0 ? 1 : 0]}`;
}

/** 46.22333, 6.15000 or 46°13.400′N 6°09.000′E or 32T KS 80205 22809. Near the poles, MGRS gives way to decimals. */
export function formatPosition(position: LatLon, style: CoordinateStyle = 'decimal'): string {
  const grid = style === 'mgrs' ? toMgrs(position) : undefined;
  const angles = [formatAngle(position.lat, 'lat', style), formatAngle(wrapLongitude(position.lon), 'lon', style)];
  return grid ?? angles.join(style === 'minutes' ? ' ' : ', ');
}
