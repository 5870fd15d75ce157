import { InputError } from '../../../common/errors';
import { codeOfWkt } from '../../../geo/systems/codes';
import { damaged } from '../bytes';
import type { Findings } from '../findings';
import { checkCellCount } from '../limits';
import { type Feature, type FeatureOptions, geometriesOrFault, type Geometry, type Layer } from './layer';
import { type NamedRow, Sqlite } from './sqlite';
import type { Value } from './sqlite-pages';
import { readWkb } from './wkb';

const MOST_LAYERS = 200;
const HEADER_BYTES = 8;
/** By the kind of envelope, which comes between a geometry's header and its well-known binary. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
const EMPTY_FLAG = 16;

function fieldOf(row: NamedRow, name: string): Value {
  return row.get(name) ?? [...row].find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1] ?? null;
}

function geometriesOf(blob: Value): Geometry[] {
  if (blob === null) return [];
  if (!(blob instanceof Uint8Array) || String.fromCharCode(blob[0], blob[1]) !== 'GP') throw damaged('geometry');
  if (blob[3] & EMPTY_FLAG) return [];
  const envelope = ENVELOPE_BYTES.at((blob[3] >> 1) & 7);
  if (envelope === undefined) throw damaged('geometry');
  return readWkb(blob.subarray(HEADER_BYTES + envelope));
}

function* featuresOf(
  database: Sqlite,
  table: string,
  geometryColumn: string,
  options?: FeatureOptions,
): Generator<Feature> {
  let number = 0;
  for (const row of database.records(table)) {
    checkCellCount(++number * row.size);
    const properties = [...row].filter(
      (entry): entry is [string, string | number] => typeof entry[1] === 'string' || Number.isFinite(entry[1]),
    );
    yield { number, ...geometriesOrFault(() => geometriesOf(fieldOf(row, geometryColumn)), options), properties };
  }
}

function kindOf(typeName: string): Layer['kind'] {
  if (/point/i.test(typeName)) return 'points';
  if (/polygon|surface/i.test(typeName)) return 'polygons';
  return /string|curve/i.test(typeName) ? 'lines' : undefined;
}

function systemOf(database: Sqlite, id: Value): string | undefined {
  if (!database.has('gpkg_spatial_ref_sys')) return undefined;
  for (const row of database.records('gpkg_spatial_ref_sys')) {
    if (fieldOf(row, 'srs_id') !== id) continue;
    const texts = ['definition', 'definition_12_063'].map((name) => String(fieldOf(row, name)));
    const wkt = texts.find((text) => text.includes('[') && !/^\w+\["undefined/i.test(text));
    const code = fieldOf(row, 'organization_coordsys_id');
    const isListed = /^epsg$/i.test(String(fieldOf(row, 'organization'))) && Number(code) > 0;
    // Text that ends in the same code also serves if the code is newer than the catalogue.
    return isListed && codeOfWkt(wkt ?? '') !== code ? `EPSG:${Number(code)}` : wkt;
  }
  return undefined;
}

/** The layers of features in a GeoPackage. */
export function geoPackageLayers(bytes: Uint8Array, findings: Findings): Layer[] {
  const database = new Sqlite(bytes);
  if (!database.has('gpkg_contents'))
    throw new InputError('This is a database, such as map tiles, and not a GeoPackage. Save the sites as CSV.');
  if (database.hasLog)
    findings.warn('The GeoPackage may be open in another program. Close it there, or its latest edits may be missing.');
  const layers: Layer[] = [];
  for (const row of database.has('gpkg_geometry_columns') ? database.records('gpkg_geometry_columns') : []) {
    const name = String(fieldOf(row, 'table_name') ?? '');
    layers.push({
      name,
      kind: kindOf(String(fieldOf(row, 'geometry_type_name'))),
      system: () => systemOf(database, fieldOf(row, 'srs_id')),
      features: (options) => featuresOf(database, name, String(fieldOf(row, 'column_name')), options),
    });
    if (layers.length === MOST_LAYERS) break;
  }
  if (layers.length === 0) throw new InputError('The GeoPackage has no layer of features, only tiles or plain tables.');
  // Views cannot be read, so they come last.
  return layers.toSorted((a, b) => Number(database.has(b.name)) - Number(database.has(a.name)));
}
