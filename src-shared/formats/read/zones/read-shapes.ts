import { InputError } from '../../../common/errors';
import { isRecord, parseJsonOrLines } from '../../../common/json';
import { listSome, quote } from '../../../common/text';
import { parseMission } from '../../../mission/parse';
import type { Findings, ImportFormat } from '../findings';
import { declaredSystem, isGeoJson } from '../geojson';
import { withNanAsNull } from '../json-text';
import { checkFileSize } from '../limits';
import type { ReadOptions } from '../options';
import { READERS } from '../readers';
import { binaryFormatOf, foreignKindOf, isDbase } from '../signatures';
import { decodeText } from '../text';
import { xmlRootName } from '../xml';
import { type Archive, isZip, openZip } from '../zip';
import { inDegrees } from './degrees';
import { addEd269, ed269Zones } from './ed269';
import { addCornerList, addOsmosisPolygon, addPlanFence, addWaypointFence, isCornerList } from './fences';
import { addGeoJson, hasLayers } from './geojson';
import { addKml } from './kml';
import { shapesOfLayers } from './layers';
import { addOpenAir, isOpenAir } from './openair';
import { type Shape, ShapeList } from './shapes';

export interface ZoneFile {
  /** Without its folder. It names shapes that have no name, and tells a `.fen` whose ring is not closed. */
  name: string;
  bytes: Uint8Array;
}

const READABLE = 'GeoJSON, KML, KMZ, a Shapefile, a GeoPackage, a fence, ED-269, ED-318 or OpenAir';

function unreadable(what: string): InputError {
  return new InputError(`This is ${what}. Zones are read from ${READABLE}.`);
}

/** Reads one file's shapes, telling its format by its content. */
class ShapeReader {
  constructor(
    private readonly options: ReadOptions,
    private readonly findings: Findings,
  ) {}

  fromBytes({ name, bytes }: ZoneFile): Shape[] {
    const format = binaryFormatOf(bytes);
    if (format === 'shp') return this.fromShapefiles(new Map([['zones.shp', () => bytes]]));
    if (format === 'sqlite') {
      this.findings.guesses.format = 'GeoPackage';
      const layers = READERS.geoPackage.get().geoPackageLayers(bytes, this.findings);
      return shapesOfLayers(layers, this.options, this.findings);
    }
    const foreign = format === 'xls' ? 'a spreadsheet' : foreignKindOf(bytes);
    if (foreign) throw unreadable(foreign);
    if (isDbase(bytes) || /\.prj$/i.test(name))
      throw new InputError('This is one part of a shapefile. The shapes are in its .shp: import them together.');
    return this.fromText(this.textOf(bytes), name);
  }

  fromArchive(archive: Archive): Shape[] {
    const names = [...archive.keys()];
    if (names.some((name) => /.\.shp$/i.test(name))) return this.fromShapefiles(archive);
    const kmlFiles = [...archive].filter(([name]) => /\.kml$/i.test(name));
    if (kmlFiles.length > 0)
      return this.gather('KMZ', (list) => kmlFiles.forEach(([, unpack]) => addKml(this.textOf(unpack()), list)));
    const files = [...archive].filter(([name]) => /\.(?:(?:geo)?json|gpkg|plan|poly|fen|txt|air|openair)$/i.test(name));
    const [only, ...more] = files.length > 1 ? files.filter(([name]) => !/readme|licen[cs]e/i.test(name)) : files;
    if (only && more.length === 0) return this.fromBytes({ name: only[0], bytes: only[1]() });
    if (only)
      throw new InputError(`The archive holds ${listSome(files.map(([name]) => quote(name)))}. Unpack it first.`);
    throw unreadable(`an archive of ${listSome(names.map(quote), 3) || 'nothing'}`);
  }

  private fromShapefiles(archive: Archive): Shape[] {
    const { options, findings } = this;
    findings.guesses.format = 'Shapefile';
    return shapesOfLayers(READERS.shapefile.get().shapefileLayers(archive, options, findings), options, findings);
  }

  private fromText(text: string, name: string): Shape[] {
    const head = text.slice(0, 2000).trimStart();
    if (text.trim() === '') throw new InputError('The file is empty.');
    const root = xmlRootName(text);
    if (root && ['kml', 'document', 'folder', 'placemark'].includes(root))
      return this.gather('KML', (list) => addKml(text, list));
    if (root) throw unreadable(`XML of another kind, ${quote(root)}`);
    if (/^(?:\{|\[\s*[[\]{])/.test(head)) return this.fromJson(parseJsonOrLines(withNanAsNull(text)));
    if (/^QGC\s+WPL/i.test(head))
      return this.gather('Mission Planner waypoints', (list) => addWaypointFence(text, list));
    if (isOpenAir(text)) return this.gather('OpenAir', (list) => addOpenAir(text, list));
    if (/^[ \t]*END[ \t]*$/m.test(text)) return this.gather('Osmosis polygon', (list) => addOsmosisPolygon(text, list));
    if (!isCornerList(text)) throw unreadable('text of no known kind');
    return this.gather('Mission Planner polygon', (list) => addCornerList(text, name, list, this.findings));
  }

  private fromJson(json: unknown): Shape[] {
    if (isRecord(json) && json.format === 'ferrydeck-mission') {
      return this.gather('Ferrydeck mission', (list) => {
        for (const { id, kind, polygon = [], centre, radius = 0, off, floor, land } of parseMission(json).zones ?? []) {
          const area: Shape['area'] = centre
            ? { centre: [centre.lon, centre.lat], radius }
            : { rings: polygon, hasGeodesicEdges: true };
          // What was above one mission's ferries is judged again for these.
          const standing = off && floor ? { floor: { metres: floor, above: 'ground' as const } } : { off };
          list.record({ name: id, where: 'a zone' }, () => [{ area, kind, land, ...standing }]);
        }
      });
    }
    if (isRecord(json) && ('geoFence' in json || 'fileType' in json))
      return this.gather('QGroundControl plan', (list) => addPlanFence(json, list));
    const zones = ed269Zones(json);
    if (zones) return this.gather('ED-269', (list) => addEd269(zones, list, this.findings));
    if (!isGeoJson(json)) throw unreadable('JSON of no known kind');
    return this.gather(hasLayers(json) ? 'ED-318' : 'GeoJSON', (list) => addGeoJson(json, list), declaredSystem(json));
  }

  private gather(format: ImportFormat, add: (list: ShapeList) => void, stated?: string): Shape[] {
    const list = new ShapeList();
    this.findings.guesses.format = format;
    add(list);
    return inDegrees(list.finish(this.findings), { stated, chosen: this.options.crs }, this.findings);
  }

  private textOf(bytes: Uint8Array): string {
    const { text, encoding, warning, gapLine } = decodeText(bytes, this.options.encoding);
    this.findings.guesses.encoding = encoding;
    if (warning) this.findings.warn(warning, 'encoding');
    if (gapLine)
      this.findings.warn(`Line ${gapLine} has a run of zero bytes. The file may be damaged, and zones missing.`);
    // Each feature of a GeoJSON text sequence starts with a record separator.
    return text.replaceAll('\x1e', '');
  }
}

/** A file's shapes, in WGS84 degrees. Call it inside `withModules`. */
export function readShapes(file: ZoneFile, options: ReadOptions, findings: Findings): Shape[] {
  checkFileSize(file.bytes.length);
  const reader = new ShapeReader(options, findings);
  const shapes = isZip(file.bytes) ? reader.fromArchive(openZip(file.bytes)) : reader.fromBytes(file);
  const stem = file.name.replace(/(?<=.)(?:\.shp)?\.\w{1,9}$/i, '');
  return shapes.map((shape) => (shape.name ? shape : { ...shape, name: stem }));
}
