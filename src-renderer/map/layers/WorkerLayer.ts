import type L from 'leaflet';
import type { Frame } from '../geometry/frame';
import type { Projection } from '../geometry/projection';
import { CanvasLayer } from './CanvasLayer';
import type { PaintRequest } from './offscreen';

/** A layer that a worker draws, so that no amount of coast or route can hold up the window. */
export class WorkerLayer<Scene> extends CanvasLayer {
  private readonly port: MessagePort;
  private unsentScene?: Scene;
  private drawing?: Frame;
  private outdated = false;

  constructor(map: L.Map, projection: Projection, name: string, depth: number, worker: Worker) {
    super(map, projection, name, depth);
    const { port1, port2 } = new MessageChannel();
    worker.postMessage(undefined, [port2]);
    this.port = port1;
    this.port.onmessage = ({ data }: MessageEvent<ImageBitmap>) => this.receive(data);
  }

  setScene(scene: Scene): void {
    this.unsentScene = scene;
    this.repaint();
  }

  protected paint(frame: Frame): void {
    this.outdated = this.drawing !== undefined;
    if (this.outdated) return;
    this.drawing = frame;
    this.canvas.dataset.state = 'drawing';
    this.port.postMessage({ frame, scene: this.unsentScene } satisfies PaintRequest<Scene>);
    this.unsentScene = undefined;
  }

  protected override dispose(): void {
    super.dispose();
    this.port.close();
  }

  private receive(picture: ImageBitmap): void {
    // Swapping pictures would make a zoom jump, and its end asks for a new one anyway.
    if (this.drawing && !this.isZooming) {
      const { canvas } = this;
      if (canvas.width !== picture.width || canvas.height !== picture.height) {
        Object.assign(canvas, { width: picture.width, height: picture.height });
      }
      canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(picture);
      this.show(this.drawing);
      if (!this.outdated) canvas.dataset.state = 'drawn';
    }
    picture.close();
    this.drawing = undefined;
    if (this.outdated) this.repaint();
  }
}
