import type { TileAnswer } from '@shared/bridge/tiles';
import type { Palette } from '../palette';
import { drawVectorTile, TILE_PIXELS, type Cutout } from './vector';

export interface TileJob {
  id: number;
  tile: NonNullable<TileAnswer['tile']>;
  cutout: Cutout;
  palette: Palette;
  pixelRatio: number;
}

/** It has no picture if the tile could not be decoded. */
export interface TileResult {
  id: number;
  picture?: ImageBitmap;
}

/** How far a raster tile is faded into the theme, so that routes and names stand out on it. */
const VEIL = { light: 0.12, dark: 0.62 };

async function draw({ tile, cutout, palette, pixelRatio }: TileJob): Promise<ImageBitmap> {
  const size = Math.round(TILE_PIXELS * pixelRatio);
  const canvas = new OffscreenCanvas(size, size);
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.scale(size / TILE_PIXELS, size / TILE_PIXELS);
  if (tile.vector) drawVectorTile(context, tile.bytes, cutout, palette);
  else {
    const image = await createImageBitmap(new Blob([tile.bytes as Uint8Array<ArrayBuffer>]));
    const whole = cutout.parts * TILE_PIXELS;
    context.drawImage(image, -cutout.column * TILE_PIXELS, -cutout.row * TILE_PIXELS, whole, whole);
    image.close();
    context.globalCompositeOperation = 'source-atop';
    context.globalAlpha = palette.dark ? VEIL.dark : VEIL.light;
    context.fillStyle = palette.surface;
    context.fillRect(0, 0, TILE_PIXELS, TILE_PIXELS);
  }
  return canvas.transferToImageBitmap();
}

self.onmessage = async ({ data }: MessageEvent<TileJob>) => {
  const picture = await draw(data).catch(() => undefined);
  self.postMessage({ id: data.id, picture } satisfies TileResult, { transfer: picture ? [picture] : [] });
};
