import { listSome, quote } from '../../../common/text';
import type { Findings } from '../findings';
import type { Layer } from '../gis/layer';
import { MOST_ROWS, tooManyRows } from '../limits';
import { findNamed } from '../named';
import type { ReadOptions } from '../options';
import { inDegrees } from './degrees';
import { type Shape, ShapeList } from './shapes';
import { nameAmong } from './values';

function hasPolygons(layer: Layer): boolean {
  if (layer.kind && layer.kind !== 'polygons') return false;
  for (const { geometries } of layer.features()) if (geometries.some(({ kind }) => kind === 'polygons')) return true;
  return false;
}

/** The layer that was asked for, or else every one that has polygons: a zone that is missed does more harm than one too many. */
function chooseLayers(layers: Layer[], wanted: string | undefined, findings: Findings): Layer[] {
  if (layers.length === 1) return layers;
  findings.guesses.layers = layers.map(({ name }) => name);
  if (wanted !== undefined) return [findNamed(layers, wanted, 'layer')];
  const chosen = layers.filter(hasPolygons);
  if (chosen.length === 0) return [layers.find(({ kind }) => kind === 'lines') ?? layers[0]];
  const names = listSome(chosen.map(({ name }) => quote(name)));
  findings.warn(`Read the shapes of ${names}, out of ${layers.length} layers.`, 'sheet');
  return chosen;
}

/** The shapes of a Shapefile or a GeoPackage, in degrees. */
export function shapesOfLayers(layers: Layer[], options: ReadOptions, findings: Findings): Shape[] {
  const isUnordered = findings.guesses.format === 'Shapefile';
  return chooseLayers(layers, options.sheet, findings).flatMap((layer) => {
    const list = new ShapeList();
    for (const { number, geometries, properties, fault } of layer.features({ goesOnPastDamage: true })) {
      if (number > MOST_ROWS) throw tooManyRows();
      const about = { name: nameAmong(properties), where: `feature ${number}` };
      if (geometries.length === 0 && !fault) list.skip('feature with no shape', about.name);
      list.record(about, () => {
        if (fault) throw fault;
        return geometries.flatMap(({ kind, parts }) => {
          if (kind === 'polygons') return [{ area: { rings: parts, isUnordered: isUnordered && parts.length > 1 } }];
          if (kind === 'points') list.skip('point', about.name);
          else for (const line of parts) list.line(about, line);
          return [];
        });
      });
    }
    const [stated, chosen] = [layer.system(), options.crs];
    const shapes = inDegrees(list.finish(findings), { stated, chosen }, findings);
    if (!stated && !findings.guesses.system)
      findings.warn('The layer names no coordinate system, as a .prj file would. Degrees are read as WGS84.');
    return shapes;
  });
}
