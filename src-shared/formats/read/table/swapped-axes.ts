import type { Findings } from '../findings';
import { HEADER_SCORERS, wordsOf } from './header-words';
import { cellOf, type Table } from './table';

const SAMPLE_ROWS = 200;
const SAME_DEGREES = 0.01;
/** By these names, the EPSG's own order applies, which has the latitude first. Writers disagree on whether it does. */
const LATITUDE_FIRST = /(?:urn:.*|\/def\/crs\/)EPSG.*\b4\d{3}$/i;

/** Warns where a map format's points seem to have the latitude first, by its own properties or by its system's name. */
export function warnOfSwappedAxes(table: Table, [north, east]: number[], findings: Findings): void {
  const [latProperty, lonProperty] = [HEADER_SCORERS.lat, HEADER_SCORERS.lon].map((score) =>
    table.headers.findIndex((header, column) => column > 1 && score(wordsOf(header)) > 1),
  );
  const rows = table.rows.slice(0, SAMPLE_ROWS);
  const countAlike = (lat: number, lon: number): number =>
    rows.filter((row) => {
      const gap = (a: number, b: number): number => Math.abs(parseFloat(cellOf(row, a)) - parseFloat(cellOf(row, b)));
      return gap(lat, latProperty) < SAME_DEGREES && gap(lon, lonProperty) < SAME_DEGREES;
    }).length;
  const agreeing = countAlike(north, east);
  if (countAlike(east, north) > agreeing) {
    findings.warn(
      'Latitude and longitude seem swapped: the file’s own properties give them the other way round.',
      'swap',
    );
    return;
  }
  const couldBeEither = rows.every((row) => !(Math.abs(Number(cellOf(row, east))) > 90));
  if (agreeing === 0 && north < east && couldBeEither && LATITUDE_FIRST.test(table.system ?? ''))
    findings.warn('The longitude was read first, but this file’s system may put it second. Check for a swap.', 'swap');
}
