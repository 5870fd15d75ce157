import { PROJECTIONS } from '../geometry/projection';
import { servePictures } from '../layers/offscreen';
import type { Palette } from '../palette';
import { WorldPainter } from './draw';
import { PackedWorld } from '@shared/geo/world-pack';

export interface WorldScene {
  url: string;
  palette: Palette;
}

let painter: WorldPainter | undefined;

servePictures<WorldScene>(async (context, frame, { url, palette }) => {
  context.fillStyle = palette.mapSea;
  context.fillRect(0, 0, frame.width, frame.height);
  if (!painter) {
    const world = new PackedWorld(new Uint8Array(await (await fetch(url)).arrayBuffer()));
    painter = new WorldPainter(world, PROJECTIONS[frame.projection]);
  }
  painter.paint(context, frame, palette);
}, true);
