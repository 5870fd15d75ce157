import { InputError } from '../../../common/errors';
import { formatCount } from '../../../common/format';
import type { Findings } from '../findings';
import type { ReadOptions } from '../options';
import { shapefilePartOf } from '../shapefile-parts';
import type { Archive } from '../zip';
import { Dbf } from './dbf';
import { dbfDecoder } from './dbf-encoding';
import { type Feature, type FeatureOptions, geometriesOrFault, type Layer } from './layer';
import { declaredKind, readShapes } from './shp';

/** Unpacks the part with an extension, if the shapefile has it. */
type Parts = (extension: string) => Uint8Array | undefined;

const MOST_LAYERS = 200;
const LONGEST_TEXT = 20_000;

function textOf(part: Uint8Array | undefined): string {
  return new TextDecoder().decode(part?.subarray(0, LONGEST_TEXT)).replaceAll('\0', '').trim();
}

function* featuresOf(
  shp: Uint8Array,
  parts: Parts,
  options: ReadOptions & FeatureOptions,
  findings: Findings,
): Generator<Feature> {
  const table = parts('dbf');
  const dbf = table && new Dbf(table);
  const propertiesOf = dbf?.propertiesReader(dbfDecoder(dbf, textOf(parts('cpg')), options.encoding, findings));
  let count = 0;
  let deleted = 0;
  for (const read of readShapes(shp, parts('shx'))) {
    const record = count++;
    if (dbf && record >= dbf.recordCount) continue;
    if (dbf?.isDeleted(record)) deleted++;
    else yield { number: count, ...geometriesOrFault(read, options), properties: propertiesOf?.(record) ?? [] };
  }
  if (dbf && dbf.recordCount !== count)
    throw new InputError(
      `The .shp has ${formatCount(count, 'feature')} and the .dbf has ${formatCount(dbf.recordCount, 'row')}, so they are damaged or do not belong together.`,
    );
  if (deleted > 0) findings.warn(`Skipped ${formatCount(deleted, 'feature')} that the .dbf marks as deleted.`);
  if (!dbf)
    findings.warn(
      'The shapefile came without its .dbf, which has the names and other columns. Import all its parts together.',
    );
}

/** Each shapefile of an archive, in whatever folder. */
export function shapefileLayers(archive: Archive, options: ReadOptions, findings: Findings): Layer[] {
  const files = new Map([...archive].map(([path, unpack]) => [path.toLowerCase(), unpack]));
  const shapes = [...archive].filter(([path]) => shapefilePartOf(path)?.extension === 'shp').slice(0, MOST_LAYERS);
  return shapes.map(([path, unpack]) => {
    const name = path.slice(0, -'.shp'.length);
    const parts: Parts = (extension) => files.get(`${name.toLowerCase()}.${extension}`)?.();
    const shp = unpack();
    return {
      name,
      kind: declaredKind(shp),
      system: () => textOf(parts('prj')) || undefined,
      features: (asked) => featuresOf(shp, parts, { ...options, ...asked }, findings),
    };
  });
}
