import L from 'leaflet';
import type { Frame } from '../geometry/frame';
import type { Projection } from '../geometry/projection';
import { frameOf } from './view';

const MARGIN_PIXELS = 192;
/** While the map moves, a canvas slides with it, and is drawn afresh no more often than this. */
const MOVING_REPAINT_MS = 300;

/** A canvas a little larger than the view, which follows the map and is drawn only when it must be. */
export abstract class CanvasLayer {
  protected readonly canvas = document.createElement('canvas');
  private shown?: Frame;
  private requestedAt = 0;
  private animationFrame = 0;
  private zooming = false;
  private disposed = false;

  constructor(
    protected readonly map: L.Map,
    protected readonly projection: Projection,
    name: string,
    depth: number,
  ) {
    this.canvas.className = 'leaflet-zoom-animated';
    this.canvas.dataset.layer = name;
    this.canvas.style.cssText = `position: absolute; pointer-events: none; z-index: ${depth}`;
    map.getPane('mapPane')?.append(this.canvas);
    map.on('zoomanim', ({ center, zoom }) => {
      this.zooming = true;
      this.place(center, zoom);
    });
    map.on('zoom viewreset', () => this.place(map.getCenter(), map.getZoom()));
    map.on('zoomend', () => (this.zooming = false));
    map.on('moveend resize', () => this.repaint());
    map.on('move', () => {
      if (performance.now() - this.requestedAt > MOVING_REPAINT_MS && !this.coversView()) this.repaint();
    });
    map.on('unload', () => this.dispose());
  }

  /** Draws at the next animation frame. */
  repaint(): void {
    if (this.disposed) return;
    this.requestedAt = performance.now();
    this.animationFrame ||= requestAnimationFrame(() => {
      this.animationFrame = 0;
      const frame = frameOf(this.map, this.projection, MARGIN_PIXELS);
      if (!this.zooming && frame.width > 2 * MARGIN_PIXELS) this.paint(frame);
    });
  }

  protected abstract paint(frame: Frame): void;

  protected dispose(): void {
    this.disposed = true;
    cancelAnimationFrame(this.animationFrame);
  }

  /** Says which part of the map the canvas now holds. */
  protected show(frame: Frame): void {
    this.shown = frame;
    this.canvas.style.width = `${frame.width}px`;
    this.canvas.style.height = `${frame.height}px`;
    this.place(this.map.getCenter(), this.map.getZoom(), true);
  }

  /** Clears the canvas for a frame, to draw in its pixels. */
  protected begin(frame: Frame): CanvasRenderingContext2D {
    const { canvas } = this;
    const [width, height] = [frame.width, frame.height].map((pixels) => Math.round(pixels * frame.pixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    context.reset();
    context.scale(frame.pixelRatio, frame.pixelRatio);
    this.show(frame);
    canvas.dataset.state = 'drawn';
    return context;
  }

  protected get isZooming(): boolean {
    return this.zooming;
  }

  private place(center: L.LatLng, zoom: number, settled = false): void {
    if (!this.shown) return;
    const { map, shown } = this;
    const growth = (256 * 2 ** zoom) / shown.scale;
    const origin = settled
      ? map.getPixelOrigin()
      : map
          .project(center, zoom)
          .subtract(map.getSize().divideBy(2))
          .subtract(map.containerPointToLayerPoint([0, 0]))
          .round();
    L.DomUtil.setTransform(this.canvas, L.point(shown.left, shown.top).multiplyBy(growth).subtract(origin), growth);
  }

  private coversView(): boolean {
    const view = frameOf(this.map, this.projection, MARGIN_PIXELS);
    const { shown } = this;
    // Redrawing starts before the margin is used up, so that a steady pan never shows its end.
    return !!shown && Math.max(Math.abs(view.left - shown.left), Math.abs(view.top - shown.top)) < MARGIN_PIXELS / 2;
  }
}
