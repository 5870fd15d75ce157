const PART = /^(.+)\.(shp|shx|dbf|prj|cpg)$/is;

/** A shapefile is several files with one stem. Both are given in lower case, since their cases may differ. */
export function shapefilePartOf(name: string): { stem: string; extension: string } | undefined {
  const [, stem, extension] = PART.exec(name.toLowerCase()) ?? [];
  return extension ? { stem, extension } : undefined;
}

/** Among `names`, the parts of the same shapefile as `name`. None unless its .shp is one of them. */
export function partsBeside(name: string, names: string[]): string[] {
  const stem = shapefilePartOf(name)?.stem;
  const parts = stem === undefined ? [] : names.filter((other) => shapefilePartOf(other)?.stem === stem);
  return parts.some((part) => shapefilePartOf(part)?.extension === 'shp') ? parts : [];
}

/** The parts as one archive, so that they travel and are read as a zipped shapefile is. */
export async function packParts(parts: Map<string, Uint8Array>): Promise<Uint8Array> {
  const { zipSync } = await import('fflate');
  return zipSync(Object.fromEntries(parts), { level: 0, mtime: '2000-01-01' });
}
