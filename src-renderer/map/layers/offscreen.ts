import type { Frame } from '../geometry/frame';

/** `scene` is sent only when it has changed. */
export interface PaintRequest<Scene> {
  frame: Frame;
  scene?: Scene;
}

type Paint<Scene> = (context: OffscreenCanvasRenderingContext2D, frame: Frame, scene: Scene) => void | Promise<void>;

/** The worker's half of a `WorkerLayer`. Each layer sends a port, on which each request is answered with a picture. */
export function servePictures<Scene>(paint: Paint<Scene>, opaque = false): void {
  self.onmessage = ({ ports: [port] }) => serveLayer(port, paint, opaque);
}

function serveLayer<Scene>(port: MessagePort, paint: Paint<Scene>, opaque: boolean): void {
  const canvas = new OffscreenCanvas(1, 1);
  const context = canvas.getContext('2d', { alpha: !opaque });
  let scene: Scene | undefined;
  port.onmessage = async ({ data }: MessageEvent<PaintRequest<Scene>>) => {
    const { frame } = data;
    scene = data.scene ?? scene;
    canvas.width = Math.round(frame.width * frame.pixelRatio);
    canvas.height = Math.round(frame.height * frame.pixelRatio);
    try {
      context?.scale(frame.pixelRatio, frame.pixelRatio);
      if (context && scene) await paint(context, frame, scene);
    } finally {
      const picture = canvas.transferToImageBitmap();
      port.postMessage(picture, { transfer: [picture] });
    }
  };
}
