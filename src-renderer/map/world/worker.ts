import { PackedWorld } from '@shared/geo/world-pack';
import { PROJECTIONS, type ProjectionName } from '../geometry/projection';
import { servePictures } from '../layers/offscreen';
import type { Palette } from '../palette';
import { WorldPainter } from './draw';

export interface WorldScene {
  url: string;
  palette: Palette;
}

let loading: Promise<PackedWorld> | undefined;
const painters = new Map<ProjectionName, WorldPainter>();

async function load(url: string): Promise<PackedWorld> {
  return new PackedWorld(new Uint8Array(await (await fetch(url)).arrayBuffer()));
}

servePictures<WorldScene>(async (context, frame, { url, palette }) => {
  context.fillStyle = palette.mapSea;
  context.fillRect(0, 0, frame.width, frame.height);
  loading ??= load(url);
  const world = await loading;
  const painter = painters.get(frame.projection) ?? new WorldPainter(world, PROJECTIONS[frame.projection]);
  painters.set(frame.projection, painter);
  painter.paint(context, frame, palette);
}, true);
