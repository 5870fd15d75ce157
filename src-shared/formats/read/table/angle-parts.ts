import type { Axis } from '../../../geo/angles';
import type { Findings } from '../findings';
import { notationReader, settleLetterO, type TextReader } from './angle-notations';
import { anyOf, HEADER_SCORERS, wordsOf } from './header-words';
import { withHeadedSign } from './headed-signs';
import { spreadPosition } from './position-values';
import { cellOf, isBlank, mostly, nameColumn, type Table, valuesOf } from './table';

const HEMISPHERES = { lat: /^(?:[NS]|north|south)$/i, lon: /^(?:[EWO]|east|west)$/i };
const PARTS = [
  /^(?:lat|lon|long)?(?:m|mm|min|mins|minut\p{L}*|分)$/u,
  /^(?:lat|lon|long)?(?:s|ss|se[ck]|secs|se[ckg][ou]nd\p{L}*|秒)$/u,
];

/** Words that a part's header may have besides its own: "Overhead (min)" is no part of an angle. */
const NEUTRAL = anyOf('lat lon long lng latitude longitude gps dec decimal deg degrees? dd \\d+');

/** The columns of minutes and seconds that follow a column of whole degrees. */
function partColumns(table: Table, column: number, axis: Axis): number[] {
  const parts: number[] = [];
  if (!mostly(valuesOf(table.rows, column), (cell) => /^[NSEW+−-]? ?\d{1,3}(?:\.0+)? ?[°º]?$/.test(cell))) return parts;
  for (const pattern of PARTS) {
    const next = column + parts.length + 1;
    const header = table.headers[next] ?? '';
    const words = wordsOf(header).filter((word) => !NEUTRAL.test(word) && HEADER_SCORERS[axis]([word]) <= 1);
    const isNamed = words.length === 0 ? /['′"″]/.test(header) : words.every((word) => pattern.test(word));
    const isUnderMergedHeader = header === '' && table.headers[column] !== '';
    const fits = mostly(valuesOf(table.rows, next), (cell) => /^[0-6]?\d(?:[.,]\d+)? ?['′"″]? ?[NSEW]?$/.test(cell));
    if (!fits || !(isNamed || isUnderMergedHeader)) break;
    parts.push(next);
  }
  return parts;
}

function holdsHemispheres(table: Table, column: number, axis: Axis): boolean {
  return mostly(valuesOf(table.rows, column), (cell) => HEMISPHERES[axis].test(cell));
}

/** `toOther` is how many columns further on the other coordinate is. */
function hemisphereColumn(
  table: Table,
  axis: Axis,
  before: number,
  after: number,
  toOther: number,
): number | undefined {
  const named = [...table.headers.keys()].filter((column) => {
    if (column > before && column < after) return false;
    const words = wordsOf(table.headers[column]);
    return (
      HEADER_SCORERS[axis](words) > 1 || (axis === 'lat' ? /^(?:ns|hemisphere)$/ : /^(?:ew|we)$/).test(words.join(''))
    );
  });
  return [after, before, ...named].find((column) => {
    // A neighbour such as "Active" may hold N throughout, and mean no.
    const isVouchedFor =
      named.includes(column) ||
      holdsHemispheres(table, column + toOther, axis === 'lat' ? 'lon' : 'lat') ||
      /^(?:|h|hem\w*|dir|direction|ref)(?: \d)?$/.test(wordsOf(table.headers[column] ?? '').join(' '));
    return isVouchedFor && holdsHemispheres(table, column, axis);
  });
}

/** A coordinate's text, put together from its degrees, minutes, seconds and hemisphere, wherever the table keeps them. */
function angleTextReader(
  table: Table,
  [column, other]: number[],
  parts: number[],
  axis: Axis,
  findings: Findings,
): TextReader {
  const hemisphere = table.fixed
    ? undefined
    : hemisphereColumn(table, axis, column - 1, column + parts.length + 1, other - column);
  const others = hemisphere === undefined ? parts : [...parts, hemisphere];
  if (others.length > 0) {
    findings.warn(
      `Read ${nameColumn(table, column)} together with ${others.map((other) => nameColumn(table, other)).join(' and ')}.`,
    );
  }
  const readDegrees = notationReader(table, column, other, findings);
  const read: TextReader = (row) => {
    const degrees = readDegrees(row);
    if (others.length === 0 || isBlank(degrees)) return degrees;
    const numbers = parts.map((part) => cellOf(row, part) || '0');
    const written = numbers.at(-1) === '0' ? numbers.slice(0, -1) : numbers;
    const whole = written.length > 0 ? degrees.replace(/\.0+$/, '') : degrees;
    return [whole, ...written, cellOf(row, hemisphere)].join(' ').trim();
  };
  return table.fixed ? read : withHeadedSign(table, column, axis, read, findings);
}

export function angleTextReaders(table: Table, lat: number, lon: number, findings: Findings): [TextReader, TextReader] {
  const isNamed = HEADER_SCORERS.lat(wordsOf(table.headers[lat])) + HEADER_SCORERS.lon(wordsOf(table.headers[lon])) > 0;
  const partCount = isNamed ? undefined : spreadPosition(table.rows, lat, lon)?.partCount;
  const found = [lat, lon].map((column) => {
    if (partCount) return [column + 1, column + 2].slice(0, partCount - 1);
    return table.fixed ? [] : partColumns(table, column, column === lat ? 'lat' : 'lon');
  });
  // A list splits both coordinates or neither: a lone column "m" is more likely metres.
  const [latParts, lonParts] = found.every(({ length }) => length > 0) ? found : [[], []];
  return [
    angleTextReader(table, [lat, lon], latParts, 'lat', findings),
    settleLetterO(table, lon, angleTextReader(table, [lon, lat], lonParts, 'lon', findings), findings),
  ];
}
