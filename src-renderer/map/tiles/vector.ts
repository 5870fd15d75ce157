import { VectorTile, type VectorTileFeature, type VectorTileLayer } from '@mapbox/vector-tile';
import Pbf from 'pbf';
import type { Palette } from '../palette';

type Context = OffscreenCanvasRenderingContext2D;

/** The part of a tile to draw: one of `parts` by `parts` squares. */
export interface Cutout {
  parts: number;
  column: number;
  row: number;
}

interface Style {
  names: RegExp;
  colour: keyof Omit<Palette, 'dark'>;
  opacity?: number;
  /** Its points are places, to be named. */
  labelled?: boolean;
}

export const TILE_PIXELS = 256;

const WATER = /^(water|ocean|water_polygons)$/;
/** From the bottom up, by the layer names of the Protomaps, OpenMapTiles, Shortbread and Mapbox schemas. */
const STYLES: Style[] = [
  { names: /^earth$/, colour: 'mapLand' },
  { names: /^(land|park|natural|sites|hillshade)/, colour: 'ok', opacity: 0.07 },
  { names: /^(water|ocean|physical_line)(?!.*(name|label))/, colour: 'mapSea' },
  { names: /^building/, colour: 'mapCoast', opacity: 0.5 },
  { names: /^(road|street|transport|transit|aeroway|bridge|pier|ferries)(?!.*(name|label))/, colour: 'mapCoast' },
  { names: /^(boundar|admin)(?!.*label)/, colour: 'mapBorder' },
  { names: /^place/, colour: 'textMuted', labelled: true },
];
const CLUTTER = /name|label|^poi|housenum|address|peak|physical_point|mask/;
/** A layer of the operator's own: survey lines, say. */
const OTHER: Style = { names: /(?:)/, colour: 'accent', labelled: true };
const [POINT, POLYGON] = [1, 3];
const MOST_LABELS = 6;

/** Draws a vector tile of any schema, in the theme's colours. */
export function drawVectorTile(context: Context, bytes: Uint8Array, cutout: Cutout, palette: Palette): void {
  const layers = Object.entries(new VectorTile(new Pbf(bytes)).layers);
  const has = (names: RegExp): boolean => layers.some(([name]) => names.test(name));
  // A base map leaves either its land or its sea undrawn, and must cover the coarser built-in coast.
  if (has(/^earth$/) || has(WATER)) {
    context.fillStyle = has(/^earth$/) ? palette.mapSea : palette.mapLand;
    context.fillRect(0, 0, TILE_PIXELS, TILE_PIXELS);
  }
  const styleOf = (name: string): Style | undefined =>
    STYLES.find(({ names }) => names.test(name)) ?? (CLUTTER.test(name) ? undefined : OTHER);
  const labels: number[][] = [];
  for (const style of [...STYLES, OTHER]) {
    for (const [name, layer] of layers) {
      if (styleOf(name) === style) drawLayer(context, layer, style, { cutout, palette, labels });
    }
  }
}

function drawLayer(
  context: Context,
  layer: VectorTileLayer,
  style: Style,
  { cutout, palette, labels }: { cutout: Cutout; palette: Palette; labels: number[][] },
): void {
  const scale = (TILE_PIXELS * cutout.parts) / layer.extent;
  const [left, top] = [cutout.column * TILE_PIXELS, cutout.row * TILE_PIXELS];
  context.fillStyle = context.strokeStyle = palette[style.colour];
  context.lineWidth = style === OTHER || style.colour === 'mapSea' ? 1.5 : 1;
  for (let index = 0; index < layer.length; index++) {
    const feature = layer.feature(index);
    const [west, north, east, south] = feature.bbox().map((value, side) => value * scale - (side % 2 ? top : left));
    if (east < -4 || south < -4 || west > TILE_PIXELS + 4 || north > TILE_PIXELS + 4) continue;
    context.globalAlpha = style.opacity ?? 1;
    if (feature.type === POINT && style !== OTHER) {
      if (style.labelled) drawName(context, feature, [west, north], labels);
      continue;
    }
    context.beginPath();
    for (const line of feature.loadGeometry()) {
      line.forEach(({ x, y }, at) => context[at === 0 ? 'moveTo' : 'lineTo'](x * scale - left, y * scale - top));
      if (feature.type === POINT) context.arc(line[0].x * scale - left, line[0].y * scale - top, 2, 0, 2 * Math.PI);
    }
    if (feature.type !== POLYGON || style === OTHER) context.stroke();
    if (feature.type === POINT) drawName(context, feature, [west, north - 10], labels);
    if (style === OTHER) context.globalAlpha = 0.2;
    if (feature.type === POLYGON) context.fill();
  }
}

/** A name stays within its own tile, so that none is cut in two. */
function drawName(context: Context, { properties }: VectorTileFeature, [x, y]: number[], labels: number[][]): void {
  const name = properties['name:en'] ?? properties.name_en ?? properties.name;
  if (name === undefined || labels.length >= MOST_LABELS || Math.min(x, y) < 0 || Math.max(x, y) >= TILE_PIXELS) return;
  context.font = 'italic 11px sans-serif';
  const { width } = context.measureText(String(name));
  const [left, baseline] = [
    Math.max(1, Math.min(TILE_PIXELS - width - 1, x - width / 2)),
    Math.max(11, Math.min(TILE_PIXELS - 4, y)),
  ];
  const collides = ([from, to, line]: number[]): boolean =>
    left < to + 8 && left + width > from - 8 && Math.abs(baseline - line) < 18;
  if (width > TILE_PIXELS || labels.some(collides)) return;
  labels.push([left, left + width, baseline]);
  context.fillText(String(name), left, baseline);
}
