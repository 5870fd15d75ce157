import { boxAround, visibleCopies, type Frame } from '../geometry/frame';
import { flatMetre } from '../geometry/ground';
import { PROJECTIONS } from '../geometry/projection';
import { trace } from '../geometry/trace';
import type { Palette } from '../palette';
import { flattenLine, type Outline } from './outline';
import type { ZoneLook, ZoneScene } from './scene';

export type FlatZone = ZoneLook & Outline;
type Context = OffscreenCanvasRenderingContext2D;

const LEAST_BAND_PIXELS = 1;
/** A band's outline is traced in steps of about this share of its width, since wide strokes are slow. */
const BAND_STEP = 1 / 25;
const HATCH_PIXELS = 8;
const OPACITY = { band: 0.2, land: 0.55, keepOut: 0.13, hatch: 0.3, beyondKeepIn: 0.2, blamed: 0.16 };

function pathOf({ rings, box }: Outline, frame: Frame): Path2D {
  const path = new Path2D();
  for (const shift of visibleCopies(frame, box, 2)) {
    for (const ring of rings) {
      trace(path, frame, ring, shift);
      path.closePath();
    }
  }
  return path;
}

/** Where ferries may not be: for a keep-in zone, all the rest of the frame. */
function barredPart({ kind }: FlatZone, path: Path2D, { width, height }: Frame): Path2D {
  if (kind !== 'keep-in') return path;
  const rest = new Path2D(path);
  rest.rect(0, 0, width, height);
  return rest;
}

/** Pixels in a metre, at the part of a zone that is nearest to the middle of the frame. */
function pixelsPerMetre({ box }: Pick<Outline, 'box'>, frame: Frame): number {
  const projection = PROJECTIONS[frame.projection];
  const within = (pixel: number, least: number, most: number): number =>
    Math.max(least, Math.min(most, pixel / frame.scale));
  const x = within(frame.left + frame.width / 2, box[0], box[2]);
  const y = within(frame.top + frame.height / 2, box[1], box[3]);
  return flatMetre(projection, projection.unproject(x, y)) * frame.scale;
}

/** A frame with more pixels on every side, in units of so many pixels. A line beyond the edge may be wide enough to show. */
function grown(frame: Frame, pixels: number, unit = 1): Frame {
  const [left, top] = [(frame.left - pixels) / unit, (frame.top - pixels) / unit];
  const [width, height] = [(frame.width + 2 * pixels) / unit, (frame.height + 2 * pixels) / unit];
  return { ...frame, scale: frame.scale / unit, left, top, width, height };
}

/** Strokes a band on both sides of each edge, and says whether any was wide enough to see. */
function strokeBands(context: Context, frame: Frame, zones: FlatZone[], clearance: number): boolean {
  let isDrawn = false;
  for (const zone of zones) {
    const band = clearance * pixelsPerMetre(zone, frame);
    if (band < LEAST_BAND_PIXELS || visibleCopies(frame, zone.box, band).length === 0) continue;
    const unit = Math.max(1, band * BAND_STEP);
    context.save();
    context.transform(unit, 0, 0, unit, -band, -band);
    context.lineWidth = (2 * band) / unit;
    context.stroke(pathOf(zone, grown(frame, band, unit)));
    context.restore();
    isDrawn = true;
  }
  return isDrawn;
}

/** Slanting lines that keep their place on the ground as the map pans. */
function hatch(context: Context, { left, top, pixelRatio }: Frame, colour: string): CanvasPattern | string {
  const size = Math.round(HATCH_PIXELS * pixelRatio);
  const tile = new OffscreenCanvas(size, size).getContext('2d');
  if (!tile) return colour;
  Object.assign(tile, { strokeStyle: colour, lineWidth: pixelRatio });
  for (const start of [0, size, 2 * size]) {
    tile.moveTo(start + 1, -1);
    tile.lineTo(-1, start + 1);
  }
  tile.stroke();
  const pattern = context.createPattern(tile.canvas, 'repeat');
  const offset = Math.round((left + top) * pixelRatio) % size;
  pattern?.setTransform(new DOMMatrix().scale(1 / pixelRatio).translate(-offset, 0));
  return pattern ?? colour;
}

export function paintChannels(context: Context, frame: Frame, { channels, palette }: ZoneScene): void {
  for (const { line, width, isSelected } of channels) {
    const points = flattenLine(PROJECTIONS[frame.projection], line);
    const box = boxAround(points);
    const pixels = width * pixelsPerMetre({ box }, frame);
    context.save();
    context.translate(-pixels, -pixels);
    const path = new Path2D();
    const wider = grown(frame, pixels);
    for (const shift of visibleCopies(wider, box)) trace(path, wider, points, shift);
    context.setLineDash([2, 4]);
    context.strokeStyle = isSelected ? palette.accent : palette.mapReach;
    context.lineWidth = isSelected ? 2.5 : 1;
    context.stroke(path);
    context.setLineDash([]);
    context.globalCompositeOperation = 'destination-over';
    Object.assign(context, { strokeStyle: palette.mapSea, lineWidth: pixels, lineCap: 'round' });
    context.stroke(path);
    context.restore();
  }
}

function edgeColour({ kind }: FlatZone, palette: Palette): string {
  if (kind === 'off') return palette.textMuted;
  return kind === 'land' ? palette.mapShore : kind === 'keep-in' ? palette.mapKeepIn : palette.mapKeepOut;
}

export function paintZones(context: Context, frame: Frame, zones: FlatZone[], { palette, clearance }: ZoneScene): void {
  const inView = zones
    .filter(({ kind, box }) => kind === 'keep-in' || visibleCopies(frame, box, 2).length > 0)
    .map((zone) => ({ zone, path: pathOf(zone, frame) }));
  const fill = (kinds: FlatZone['kind'][], fillStyle: string | CanvasPattern, globalAlpha: number): void => {
    Object.assign(context, { fillStyle, globalAlpha });
    for (const { zone, path } of inView) {
      if (kinds.includes(zone.kind)) context.fill(barredPart(zone, path, frame), 'evenodd');
    }
  };

  context.lineJoin = 'round';
  context.strokeStyle = palette.mapKeepOut;
  const obeyed = zones.filter(({ kind }) => kind !== 'off');
  if (clearance > 0 && strokeBands(context, frame, obeyed, clearance)) {
    // The bands are solid until here, so that two that overlap are no darker than one.
    context.globalCompositeOperation = 'destination-out';
    fill(['keep-out', 'keep-in', 'land'], palette.mapKeepOut, 1);
    context.globalAlpha = 1 - OPACITY.band;
    context.fillRect(0, 0, frame.width, frame.height);
    context.globalCompositeOperation = 'source-over';
  }

  fill(['land'], palette.mapBarredLand, OPACITY.land);
  fill(['keep-in'], palette.textMuted, OPACITY.beyondKeepIn);
  fill(['keep-out'], palette.mapKeepOut, OPACITY.keepOut);
  fill(['keep-out'], hatch(context, frame, palette.mapKeepOut), OPACITY.hatch);

  context.globalAlpha = 1;
  for (const { zone, path } of inView) {
    context.strokeStyle = edgeColour(zone, palette);
    // Strokes of at most one device pixel take a much faster path without a GPU.
    context.lineWidth = zone.kind === 'keep-in' ? 1.6 : zone.kind === 'land' ? 1 / Math.max(1, frame.pixelRatio) : 1;
    context.setLineDash(zone.kind === 'off' ? [4, 4] : []);
    context.stroke(path);
  }
  for (const { zone, path } of inView) {
    if (!zone.emphasis) continue;
    context.fillStyle = context.strokeStyle = zone.emphasis === 'selected' ? palette.accent : palette.caution;
    context.globalAlpha = OPACITY.blamed;
    if (zone.emphasis === 'blamed' && zone.kind === 'keep-out') context.fill(path, 'evenodd');
    Object.assign(context, { globalAlpha: 1, lineWidth: 2 });
    context.setLineDash(zone.kind === 'off' ? [4, 4] : []);
    context.stroke(path);
  }
}
