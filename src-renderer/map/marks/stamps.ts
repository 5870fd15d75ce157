import type { Palette } from '../palette';
import type { Mark } from '../types';

const TONES = ['none', 'plain', 'ok', 'caution', 'urgent'] as const;

/** How one marker looks. */
export interface Look {
  radius: number;
  fill: number;
  /** `none` has no level to show, and `plain` has no capacity to be measured against. */
  tone: (typeof TONES)[number];
  mark?: Mark;
  selected: boolean;
  base: boolean;
}

/** A square picture, in the forms that a canvas and a `PixelSheet` take. */
interface Stamp {
  bitmap: ImageBitmap;
  pixels: ImageData;
}

type Context = OffscreenCanvasRenderingContext2D;

const TURN = 2 * Math.PI;
/** Below this, a ring cannot be read, and the marker is a dot that deepens with its fill. */
const LEAST_RING_RADIUS = 4;
const HALO_PIXELS = 5;
const MOST_STAMPS = 3000;

/** Small pictures of markers, since copying one is many times quicker than drawing its arcs. */
export class Stamps {
  private readonly pictures = new Map<number, Stamp>();

  constructor(
    private readonly palette: Palette,
    readonly pixelRatio: number,
  ) {}

  get(look: Look): Stamp {
    const steps = look.radius < LEAST_RING_RADIUS ? 5 : look.radius < 8 ? 24 : 48;
    const step = Math.max(0, Math.min(steps, Math.round(look.fill * steps)));
    const kind = (look.mark === 'urgent' ? 2 : look.mark ? 1 : 0) + (look.selected ? 4 : 0) + (look.base ? 8 : 0);
    const key = ((look.radius * 2 * 64 + step) * 8 + TONES.indexOf(look.tone)) * 16 + kind;
    let picture = this.pictures.get(key);
    if (!picture) {
      if (this.pictures.size >= MOST_STAMPS) this.pictures.clear();
      picture = this.draw({ ...look, fill: step / steps });
      this.pictures.set(key, picture);
    }
    return picture;
  }

  private draw(look: Look): Stamp {
    const { palette, pixelRatio } = this;
    const halo = look.radius < LEAST_RING_RADIUS ? 2 : HALO_PIXELS;
    const half = Math.ceil((look.radius + (look.selected ? halo : 0) + 1) * pixelRatio);
    const canvas = new OffscreenCanvas(2 * half, 2 * half);
    const context = canvas.getContext('2d', { willReadFrequently: true }) as Context;
    context.setTransform(pixelRatio, 0, 0, pixelRatio, half, half);
    if (look.selected) {
      disc(context, look.radius + halo, palette.accent);
      disc(context, look.radius + halo - 2, palette.mapSite);
    }
    if (look.base) drawBase(context, look, palette);
    else drawSite(context, look, palette);
    return { pixels: context.getImageData(0, 0, 2 * half, 2 * half), bitmap: canvas.transferToImageBitmap() };
  }
}

function disc(context: Context, radius: number, colour: string): void {
  context.fillStyle = colour;
  context.beginPath();
  context.arc(0, 0, radius, 0, TURN);
  context.fill();
}

function drawSite(context: Context, { radius, fill, tone, mark }: Look, palette: Palette): void {
  const colour = tone === 'none' || tone === 'plain' ? palette.textMuted : palette[tone];
  if (radius < LEAST_RING_RADIUS) {
    context.globalAlpha = tone === 'none' ? 0.8 : 0.3 + 0.7 * fill;
    disc(context, radius, colour);
    return;
  }
  const width = Math.max(2, Math.min(4, radius * 0.42));
  disc(context, radius, tone === 'none' ? palette.textMuted : palette.mapRing);
  if (fill > 0) {
    context.fillStyle = colour;
    context.beginPath();
    context.moveTo(0, 0);
    context.arc(0, 0, radius, -TURN / 4, TURN * (fill - 0.25));
    context.fill();
  }
  disc(context, radius - (tone === 'none' ? 2 : width), palette.mapSite);
  if (!mark) return;
  const size = (radius - width) * 0.68;
  context.scale(size, size);
  context.fillStyle = palette[mark];
  context.fill(new Path2D(mark === 'urgent' ? 'M0-1.1 1 .7H-1z' : 'M0-1 1 0 0 1-1 0z'));
}

function drawBase(context: Context, { radius, mark }: Look, palette: Palette): void {
  context.fillStyle = palette[mark ?? 'text'];
  context.beginPath();
  context.roundRect(-radius, -radius, 2 * radius, 2 * radius, 5);
  context.fill();
  context.fillStyle = palette.mapSite;
  context.fill(new Path2D(mark ? 'M0-6 6 0 0 6-6 0z' : 'M0-5.5 6 0H4v5H1.2V1.5h-2.4V5H-4V0h-2z'));
}
