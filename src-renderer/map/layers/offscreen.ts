import type { Frame } from '../geometry/frame';

/** `scene` is sent only when it has changed. */
export interface PaintRequest<Scene> {
  frame: Frame;
  scene?: Scene;
}

type Paint<Scene> = (context: OffscreenCanvasRenderingContext2D, frame: Frame, scene: Scene) => void | Promise<void>;

/** The worker's half of a `WorkerLayer`: answers each request with a picture. */
export function servePictures<Scene>(paint: Paint<Scene>, opaque = false): void {
  const canvas = new OffscreenCanvas(1, 1);
  const context = canvas.getContext('2d', { alpha: !opaque });
  let scene: Scene | undefined;
  self.onmessage = async ({ data }: MessageEvent<PaintRequest<Scene>>) => {
    const { frame } = data;
    scene = data.scene ?? scene;
    canvas.width = Math.round(frame.width * frame.pixelRatio);
    canvas.height = Math.round(frame.height * frame.pixelRatio);
    try {
      context?.scale(frame.pixelRatio, frame.pixelRatio);
      if (context && scene) await paint(context, frame, scene);
    } finally {
      const picture = canvas.transferToImageBitmap();
      self.postMessage(picture, { transfer: [picture] });
    }
  };
}
