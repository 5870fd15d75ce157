import { InputError } from '../../common/errors';
import { isRecord, parseJsonOrLines } from '../../common/json';
import { listSome, quote } from '../../common/text';
import { parseMission } from '../../mission/parse';
import type { Mission } from '../../mission/schema';
import { tableFromPlan, tableFromWaypoints } from './autopilot';
import { Findings, type ImportFormat, type Guesses } from './findings';
import { isGeoJson, tableFromGeoJson } from './geojson';
import { tableFromGpx } from './gpx';
import { tableFromKml, tableFromKmz } from './kml';
import { checkFileSize } from './limits';
import { type ReadOptions, type Remark, remarkOf } from './options';
import { tableFromRecords } from './records';
import { type SiteList, sitesFromTable } from './table/sites';
import type { Table } from './table/table';
import { decodeText } from './text';
import { tableFromText } from './text-table';
import { isWorkbook, tableFromWorkbook } from './xlsx';
import { xmlRootName } from './xml';
import { type Archive, isZip, openZip } from './zip';

export interface Contents extends SiteList {
  /** Present when the file is one of Ferrydeck's own. */
  mission?: Mission;
  /** The plan saved with that mission, not yet checked. */
  plan?: unknown;
}

/** Either the contents or the fault that stopped the reading, with all that was guessed on the way. */
export type Reading = { guesses: Guesses; warnings: Remark[] } & (
  { contents: Contents; fault?: undefined } | { contents?: undefined; fault: Remark }
);

/** A file's format, and how to read it. The two are apart so that the format is known even if the reading fails. */
type Recognised = [format: ImportFormat, read: () => Table | Contents];

/** Starts each feature of a GeoJSON text sequence. */
const RECORD_SEPARATOR = '\x1e';
const READABLE = 'CSV, xlsx, GPX, KML, KMZ or GeoJSON';
const FOREIGN_FILES: [signature: string, what: string][] = [
  ['\xd0\xcf\x11\xe0', 'an old Excel workbook (.xls), or one with a password'],
  ['\x1f\x8b', 'compressed with gzip'],
  ['%PDF', 'a PDF document'],
  ['\x89PNG', 'an image'],
  ['\xff\xd8\xff', 'an image'],
  ['\0\0\x27\x0a', 'a shapefile'],
  ['SQLite format', 'a database, such as a GeoPackage or map tiles'],
  ['PMTiles', 'a file of map tiles'],
  ['{\\rtf', 'a word processor’s document'],
];

function unreadable(what: string): InputError {
  return new InputError(`This is ${what}, which cannot be imported. Save the sites as ${READABLE}.`);
}

/** Python writes a missing number as NaN, which is not JSON. */
function withNanAsNull(text: string): string {
  if (!/[:,[]\s?NaN\b/.test(text)) return text;
  let isQuoted = false;
  return text.replace(/\\.|"|NaN/g, (token) => {
    if (token === '"') isQuoted = !isQuoted;
    return token === 'NaN' && !isQuoted ? 'null' : token;
  });
}

function claimsToBeOurs(json: Record<string, unknown>): boolean {
  return (
    (typeof json.format === 'string' && /^\s*ferrydeck/i.test(json.format)) || ('sites' in json && 'fleet' in json)
  );
}

function missionContents(json: Record<string, unknown>): Contents {
  const mission = parseMission(json);
  return { sites: mission.sites, base: mission.base, mission, plan: json.plan };
}

function openJson(json: unknown, findings: Findings): Recognised {
  if (isRecord(json) && claimsToBeOurs(json)) return ['Ferrydeck mission', () => missionContents(json)];
  if (isRecord(json) && ('fileType' in json || 'groundStation' in json))
    return ['QGroundControl plan', () => tableFromPlan(json, findings)];
  return isGeoJson(json) ? ['GeoJSON', () => tableFromGeoJson(json, findings)] : ['JSON', () => tableFromRecords(json)];
}

function openText(source: string, options: ReadOptions, findings: Findings): Recognised {
  // Text copied from a chat or a README may keep its code fence.
  const unfenced = source.startsWith('```') ? source.replace(/^```\w*$/gm, '') : source;
  const text = unfenced.startsWith(RECORD_SEPARATOR) ? unfenced.replaceAll(RECORD_SEPARATOR, '') : unfenced;
  const head = text.slice(0, 2000).trimStart();
  const root = /^<(?:[?!]|(?:\w+:)?(?:gpx|kml|html|table|document|folder|placemark)\b|[^>]*xmlns)/i.test(head)
    ? xmlRootName(text)
    : undefined;
  if (root === 'gpx') return ['GPX', () => tableFromGpx(text, findings)];
  if (root && ['kml', 'document', 'folder', 'placemark'].includes(root))
    return ['KML', () => tableFromKml(text, findings)];
  if (root)
    throw unreadable(root === 'html' || root === 'table' ? 'a web page' : `XML of another kind, ${quote(root)}`);
  if (/^(?:(?:\/\/|\/\*|#).*\n+){0,9}(?:\{\s*(?:["'}/]|\w+\s*:|$)|\[\s*(?:[[\]{]|$))/.test(head))
    return openJson(parseJsonOrLines(withNanAsNull(text)), findings);
  if (/^QGC\s+WPL/i.test(head)) return ['Mission Planner waypoints', () => tableFromWaypoints(text, findings)];
  return ['Delimited text', () => tableFromText(text, options, findings)];
}

function textOf(bytes: Uint8Array, options: ReadOptions, findings: Findings): string {
  const { text, encoding, warning } = decodeText(bytes, options.encoding);
  findings.guesses.encoding = encoding;
  if (warning) findings.warn(warning, 'encoding');
  return text;
}

function openBytes(bytes: Uint8Array, options: ReadOptions, findings: Findings): Recognised {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  const foreign = FOREIGN_FILES.find(([signature]) => start.startsWith(signature));
  if (foreign) throw unreadable(foreign[1]);
  return openText(textOf(bytes, options, findings), options, findings);
}

function openArchive(archive: Archive, options: ReadOptions, findings: Findings): Recognised {
  if (isWorkbook(archive)) return ['Excel workbook', () => tableFromWorkbook(archive, options, findings)];
  const kmlFiles = new Map([...archive].filter(([name]) => /\.kml$/i.test(name)));
  if (kmlFiles.size > 0)
    return ['KMZ', () => tableFromKmz(kmlFiles, (bytes) => textOf(bytes, options, findings), findings)];
  const names = [...archive.keys()];
  if (archive.has('content.xml')) throw unreadable('an OpenDocument file');
  if (names.some((name) => /\.shp$/i.test(name))) throw unreadable('a zipped shapefile');
  const [only] = archive.values();
  if (names.length === 1 && /\.(?:csv|tsv|gpx|geojson)$/i.test(names[0])) return openBytes(only(), options, findings);
  throw new InputError(
    `The archive holds no KML file or workbook${names.length > 0 ? `, only ${listSome(names.map(quote))}` : ''}.`,
  );
}

function readContents(bytes: Uint8Array, options: ReadOptions, findings: Findings): Contents {
  checkFileSize(bytes.length);
  const [format, open] = isZip(bytes)
    ? openArchive(openZip(bytes), options, findings)
    : openBytes(bytes, options, findings);
  findings.guesses.format = format;
  const opened = open();
  if ('sites' in opened) return opened;
  const width = opened.rows.reduce((widest, { cells }) => Math.max(widest, cells.length), opened.headers.length);
  return sitesFromTable(
    { ...opened, headers: Array.from({ length: width }, (_, column) => opened.headers[column] ?? '') },
    options,
    findings,
  );
}

/** Reads a site list or a mission in any format, which it tells by the content. */
export function inspectFile(bytes: Uint8Array, options: ReadOptions = {}): Reading {
  const findings = new Findings();
  const { guesses, warnings } = findings;
  try {
    return { guesses, warnings, contents: readContents(bytes, options, findings) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { guesses, warnings, fault: remarkOf(error) };
  }
}
