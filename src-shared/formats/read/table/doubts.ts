import { formatDistance } from '../../../common/format';
import { listSome, quote } from '../../../common/text';
import { earthCentred, geodesicMetres, type LatLon } from '../../../geo/distance';
import type { Place } from '../../../mission/schema';
import type { Findings } from '../findings';
import { wordsOf } from './header-words';
import { nameColumn, type Table, valuesOf } from './table';

/** Datums that agree with WGS84 to a metre or two. */
const MODERN_DATUM =
  /wgs[ _-]?(?:19)?84|4326|etrs|itrf|nad[ _-]?83|gda[ _-]?(?:94|2020)|nzgd[ _-]?2000|sirgas|jgd[ _-]?20|euref|epsg:*(?:326|327|258|269|4258|4269)/i;
/** A stray is at least this far from the middle of the sites, and this many times as far as most of them are. */
const FAR_METRES = 25_000;
const FAR_SPREADS = 10;
const MOST_STRAYS_SHARE = 0.1;

function median(values: number[]): number {
  return Float64Array.from(values).sort()[values.length >> 1];
}

/** Sites far from all the others. A lost minus sign or a swap is named as the cause if it would put one among them. */
function warnOfStrays(sites: readonly Place[], findings: Findings): void {
  if (sites.length < 4) return;
  const points = sites.map(earthCentred);
  const centre = [0, 1, 2].map((axis) => median(points.map((point) => point[axis])));
  const metresOut = (position: LatLon): number =>
    Math.hypot(...earthCentred(position).map((value, axis) => value - centre[axis]));
  const distances = sites.map(metresOut);
  const spread = median(distances);
  const strays = sites.filter((_, index) => distances[index] > Math.max(FAR_METRES, FAR_SPREADS * spread));
  const isMirrored = ({ lat, lon }: LatLon): boolean =>
    [
      { lat: -lat, lon },
      { lat, lon: -lon },
      { lat: -lat, lon: -lon },
      { lat: lon, lon: lat },
    ].some((other) => metresOut(other) <= 3 * spread + 1000);
  findings.warnAbout(
    strays.filter(isMirrored).map(({ id }) => quote(id)),
    'site',
    (count) => `A wrong sign or swapped coordinates may have put ${count} far from the rest`,
  );
  const others = strays.filter((site) => !isMirrored(site) && (site.lat !== 0 || site.lon !== 0));
  // More than a few are a second group of sites.
  if (others.length > Math.max(1, MOST_STRAYS_SHARE * sites.length)) return;
  const middle = sites[distances.indexOf(Math.min(...distances))];
  findings.warnAbout(
    others.map((site) => `${quote(site.id)} (${formatDistance(geodesicMetres(middle, site))} away)`),
    'site',
    (count) => `Check the position of ${count} far from the rest`,
  );
}

function warnOfDatum(table: Table, findings: Findings): void {
  const column = table.headers.findIndex((header) =>
    /^(?:geodetic |horizontal |map )?(?:datum|crs|srs|srid|epsg)$/.test(wordsOf(header).join(' ')),
  );
  // "Datum" is also German for a date.
  const others = [...new Set(valuesOf(table.rows, column, Infinity))].filter(
    (name) => !MODERN_DATUM.test(name) && /^[a-z]{2,}.*\d|^\d{4,5}$|^tokyo/i.test(name),
  );
  if (others.length > 0) {
    findings.warn(
      `Positions were read as WGS84, but ${nameColumn(table, column)} also names ${listSome(others.map(quote))}. Those sites may be some hundreds of metres out.`,
    );
  }
}

/** A title such as "Datum: European 1950", which GPS receivers and their programs write. */
function warnOfDatumInTitle({ title = [] }: Table, findings: Findings): void {
  const name = title.map((line) => /^#? ?(?:map |horizontal )?datum\b:? ?([a-z].*)/i.exec(line)?.[1]).find(Boolean);
  if (name && !MODERN_DATUM.test(name) && /\d\d|tokyo|potsdam|ord/i.test(name)) {
    findings.warn(
      `Positions were read as WGS84, but the title names the datum ${quote(name)}. The sites may be some hundreds of metres out.`,
    );
  }
}

/** Warns of positions that are valid, and yet unlikely to be what was meant. */
export function warnOfDoubtfulPositions(table: Table, sites: readonly Place[], findings: Findings): void {
  const atZero = sites.filter(({ lat, lon }) => lat === 0 && lon === 0);
  if (!sites.some(({ lat, lon }) => (lat !== 0 || lon !== 0) && Math.hypot(lat, lon) < 3)) {
    findings.warnAbout(
      atZero.map(({ id }) => quote(id)),
      'site',
      (count) => `0°, 0° often stands for an unknown position, and is that of ${count}`,
    );
  }
  warnOfStrays(sites, findings);
  warnOfDatum(table, findings);
  warnOfDatumInTitle(table, findings);
}
