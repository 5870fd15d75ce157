import { InputError } from '../../common/errors';
import { isRecord, parseJsonOrLines } from '../../common/json';
import { listSome, quote } from '../../common/text';
import { parseMission } from '../../mission/parse';
import type { Mission } from '../../mission/schema';
import { tableFromPlan, tableFromWaypoints } from './autopilot';
import type { Findings, ImportFormat } from './findings';
import { isGeoJson, tableFromGeoJson } from './geojson';
import { tableFromLayers } from './gis/layer-table';
import { tableFromGpx } from './gpx';
import { withLongIntegersAsText, withNanAsNull } from './json-text';
import { tableFromKml, tableFromKmz } from './kml';
import type { ReadOptions } from './options';
import { READERS } from './readers';
import { tableFromRecords } from './records';
import { type Sheet, tableFromSheets } from './sheets/sheets';
import { binaryFormatOf, foreignKindOf, isDbase } from './signatures';
import type { SiteList } from './table/sites';
import type { Table } from './table/table';
import { decodeText } from './text';
import { tableFromText } from './text-table';
import { isWorkbook, xlsxSheets } from './xlsx';
import { xmlRootName } from './xml';
import { type Archive, isZip, openZip } from './zip';

export interface Contents extends SiteList {
  /** Present when the file is one of Ferrydeck's own. */
  mission?: Mission;
  /** The plan saved with that mission, not yet checked. */
  plan?: unknown;
}

/** A file's format, and how to read it. The two are apart so that the format is known even if the reading fails. */
type Recognised = [format: ImportFormat, read: () => Table | Contents];

/** Starts each feature of a GeoJSON text sequence. */
const RECORD_SEPARATOR = '\x1e';
const READABLE = 'CSV, a spreadsheet, GPX, KML, GeoJSON, a Shapefile or a GeoPackage';
const MARKUP =
  /^<(?:[?!]|(?:\w+:)?(?:gpx|kml|html|head|body|meta|style|div|table|document|folder|placemark|workbook|fdsnstationxml)\b|[^>]*xmlns)/i;
const HTML_ROOTS = ['html', 'head', 'body', 'meta', 'style', 'div', 'table'];
const ODS_TYPE = 'application/vnd.oasis.opendocument.spreadsheet';

function unreadable(what: string): InputError {
  return new InputError(`This is ${what}, which cannot be imported. Save the sites as ${READABLE}.`);
}

function lonePart(what: string): InputError {
  return new InputError(`This is ${what}. The positions are in the .shp of the same name: import them together.`);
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

function openJson(text: string, findings: Findings): Recognised {
  const json = parseJsonOrLines(text);
  if (isRecord(json) && claimsToBeOurs(json)) return ['Ferrydeck mission', () => missionContents(json)];
  if (isRecord(json) && ('fileType' in json || 'groundStation' in json))
    return ['QGroundControl plan', () => tableFromPlan(json, findings)];
  const exactText = withLongIntegersAsText(text);
  const list = exactText === text ? json : parseJsonOrLines(exactText);
  return isGeoJson(list) ? ['GeoJSON', () => tableFromGeoJson(list, findings)] : ['JSON', () => tableFromRecords(list)];
}

function openMarkup(text: string, root: string, options: ReadOptions, findings: Findings): Recognised {
  const fromSheets = (sheetsOf: (text: string) => Sheet[]) => (): Table =>
    tableFromSheets(sheetsOf(text), options, findings);
  if (root === 'gpx') return ['GPX', () => tableFromGpx(text, findings)];
  if (root === 'fdsnstationxml')
    return ['StationXML', () => READERS.stationXml.get().tableFromStationXml(text, findings)];
  if (root === 'workbook') return ['Excel workbook', fromSheets(READERS.excelXml.get().excelXmlSheets)];
  if (root === 'document' && text.slice(0, 20_000).includes(ODS_TYPE))
    return ['OpenDocument spreadsheet', fromSheets(READERS.ods.get().odsSheets)];
  if (['kml', 'document', 'folder', 'placemark'].includes(root)) return ['KML', () => tableFromKml(text, findings)];
  if (HTML_ROOTS.includes(root)) return ['HTML table', fromSheets(READERS.html.get().htmlSheets)];
  throw unreadable(`XML of another kind, ${quote(root)}`);
}

function openText(source: string, options: ReadOptions, findings: Findings): Recognised {
  // Text copied from a chat or a README may keep its code fence.
  const unfenced = source.startsWith('```') ? source.replace(/^```\w*$/gm, '') : source;
  const text = unfenced.startsWith(RECORD_SEPARATOR) ? unfenced.replaceAll(RECORD_SEPARATOR, '') : unfenced;
  const head = text.slice(0, 2000).trimStart();
  const root = MARKUP.test(head) ? xmlRootName(text) : undefined;
  if (root) return openMarkup(text, root, options, findings);
  if (/^(?:PROJCS|GEOGCS)\[/.test(head)) throw lonePart('a shapefile’s coordinate system, the .prj');
  if (/^(?:(?:\/\/|\/\*|#).*\n+){0,9}(?:\{\s*(?:["'}/]|\w+\s*:|$)|\[\s*(?:[[\]{]|$))/.test(head))
    return openJson(withNanAsNull(text), findings);
  if (/^QGC\s+WPL/i.test(head)) return ['Mission Planner waypoints', () => tableFromWaypoints(text, findings)];
  return ['Delimited text', () => tableFromText(text, options, findings)];
}

function textOf(bytes: Uint8Array, options: ReadOptions, findings: Findings): string {
  const { text, encoding, warning, gapLine } = decodeText(bytes, options.encoding);
  findings.guesses.encoding = encoding;
  if (warning) findings.warn(warning, 'encoding');
  if (gapLine) findings.warn(`Line ${gapLine} has a run of zero bytes. The file may be damaged, and sites missing.`);
  return text;
}

function openShapefiles(archive: Archive, options: ReadOptions, findings: Findings): Recognised {
  const { shapefileLayers } = READERS.shapefile.get();
  return ['Shapefile', () => tableFromLayers(shapefileLayers(archive, options, findings), options, findings)];
}

function openBytes(bytes: Uint8Array, options: ReadOptions, findings: Findings): Recognised {
  const format = binaryFormatOf(bytes);
  if (format === 'shp') return openShapefiles(new Map([['sites.shp', () => bytes]]), options, findings);
  if (format === 'xls')
    return ['Excel workbook', () => tableFromSheets(READERS.xls.get().xlsSheets(bytes), options, findings)];
  if (format === 'sqlite') {
    const layers = READERS.geoPackage.get().geoPackageLayers(bytes, findings);
    return ['GeoPackage', () => tableFromLayers(layers, options, findings)];
  }
  const foreign = foreignKindOf(bytes);
  if (foreign) throw unreadable(foreign);
  if (isDbase(bytes)) throw lonePart('a dBASE table, the .dbf of a shapefile');
  return openText(textOf(bytes, options, findings), options, findings);
}

function openDocument(
  archive: Archive,
  content: () => Uint8Array,
  options: ReadOptions,
  findings: Findings,
): Recognised {
  const partText = (name: string): string => new TextDecoder().decode(archive.get(name)?.());
  if (!(partText('mimetype') || ODS_TYPE).startsWith(ODS_TYPE)) throw unreadable('an OpenDocument text or drawing');
  if (partText('META-INF/manifest.xml').includes('encryption-data'))
    throw new InputError('The spreadsheet is protected by a password. Save it without one.');
  const { odsSheets } = READERS.ods.get();
  return ['OpenDocument spreadsheet', () => tableFromSheets(odsSheets(decodeText(content()).text), options, findings)];
}

function openArchive(archive: Archive, options: ReadOptions, findings: Findings): Recognised {
  if (isWorkbook(archive)) return ['Excel workbook', () => tableFromSheets(xlsxSheets(archive), options, findings)];
  const content = archive.get('content.xml');
  if (content) return openDocument(archive, content, options, findings);
  const names = [...archive.keys()];
  if (names.some((name) => /.\.shp$/i.test(name))) return openShapefiles(archive, options, findings);
  const kmlFiles = new Map([...archive].filter(([name]) => /\.kml$/i.test(name)));
  if (kmlFiles.size > 0)
    return ['KMZ', () => tableFromKmz(kmlFiles, (bytes) => textOf(bytes, options, findings), findings)];
  const lists = [...archive].filter(([name]) => /\.(?:csv|tsv|gpx|geojson|gpkg|xls)$/i.test(name));
  if (lists.length === 1) {
    const [[name, unpack]] = lists;
    if (names.length > 1) findings.warn(`Read ${quote(name)}, and not the archive's other files.`);
    return openBytes(unpack(), options, findings);
  }
  throw new InputError(
    `The archive holds no KML file, shapefile or workbook${names.length > 0 ? `, only ${listSome(names.map(quote))}` : ''}.`,
  );
}

/** Tells a file's format by its content. */
export function recognise(bytes: Uint8Array, options: ReadOptions, findings: Findings): Recognised {
  return isZip(bytes) ? openArchive(openZip(bytes), options, findings) : openBytes(bytes, options, findings);
}
