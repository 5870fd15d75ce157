import { listSome, quote } from '../../../common/text';
import type { Findings } from '../findings';
import { MOST_ROWS, tooManyRows } from '../limits';
import { findNamed } from '../named';
import type { ReadOptions } from '../options';
import { PointTable } from '../points';
import type { Table } from '../table/table';
import type { Feature, Layer } from './layer';

const PEEKED_FEATURES = 40;
const SHAPE_NOUNS = { lines: 'line', polygons: 'shape', points: 'feature with no position' };

function pointsOf({ geometries }: Feature): number[][] {
  return geometries.flatMap(({ kind, parts }) => (kind === 'points' ? parts.flat() : []));
}

function hasPoints(layer: Layer): boolean {
  if (layer.kind && layer.kind !== 'points') return false;
  let peeked = 0;
  for (const feature of layer.features()) {
    if (layer.kind === 'points' || pointsOf(feature).length > 0) return true;
    if (++peeked === PEEKED_FEATURES) break;
  }
  return false;
}

/** The layer that was asked for, or else the first that has points. */
function chooseLayer(layers: Layer[], wanted: string | undefined, findings: Findings): Layer {
  if (wanted !== undefined) return findNamed(layers, wanted, 'layer');
  if (layers.length === 1) return layers[0];
  const layer = layers.find(hasPoints) ?? layers[0];
  const others = layers.filter((other) => other !== layer).map(({ name }) => quote(name));
  findings.warn(`Read the layer ${quote(layer.name)}, and not ${listSome(others)}.`, 'sheet');
  return layer;
}

/** The points of one layer, with their properties as columns. */
export function tableFromLayers(layers: Layer[], options: ReadOptions, findings: Findings): Table {
  if (layers.length > 1) findings.guesses.layers = layers.map(({ name }) => name);
  const layer = chooseLayer(layers, options.sheet, findings);
  findings.guesses.layer = layer.name;
  const table = new PointTable('feature');
  for (const feature of layer.features()) {
    if (feature.number > MOST_ROWS) throw tooManyRows();
    const points = pointsOf(feature);
    for (const [x, y] of points) table.add(feature.number, y, x, feature.properties);
    if (points.length > 0) continue;
    const name = feature.properties.find(([key]) => /name$/i.test(key))?.[1] ?? '';
    table.skip(SHAPE_NOUNS[feature.geometries.at(0)?.kind ?? 'points'], String(name));
  }
  const system = layer.system();
  const finished = { ...table.finish(findings), system };
  if (!system && !options.crs && !options.utmZone)
    findings.warn('The layer names no coordinate system, as a .prj file would. Degrees are read as WGS84.', 'crs');
  return finished;
}
