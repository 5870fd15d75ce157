import { fillStatus } from '../../ui/status';
import type { Frame } from '../geometry/frame';
import { CanvasLayer } from '../layers/CanvasLayer';
import type { Palette } from '../palette';
import type { MapContent } from '../types';
import { markersAt, type Marker, type SiteLayout } from './layout';
import { PixelSheet } from './PixelSheet';
import { Stamps, type Look } from './stamps';

export interface SiteScene extends Pick<MapContent, 'fills' | 'marks' | 'tones' | 'selected'> {
  layout: SiteLayout;
  palette: Palette;
}

const LEAST_MARKED_RADIUS = 9;
/** With more markers than this in view, a high fill alone does not enlarge one. */
const ROOMY_MARKERS = 300;

/** The sites with their rings, and the base. */
export class SiteLayer extends CanvasLayer {
  private scene?: SiteScene;
  private stamps?: Stamps;
  private sheet?: PixelSheet;
  private frame?: Frame;

  setScene(scene: SiteScene): void {
    if (scene.palette !== this.scene?.palette) this.stamps = undefined;
    this.scene = scene;
    this.repaint();
  }

  /** The markers under a point of the view, nearest first, placed in the view. */
  at(x: number, y: number): Marker[] {
    const { markers, dx, dy } = this.inView();
    return markersAt(markers, x - dx, y - dy).map((marker) => ({ ...marker, x: marker.x + dx, y: marker.y + dy }));
  }

  /** The markers that `keep` picks, placed in the view. */
  where(keep: (marker: Marker) => boolean): Marker[] {
    const { markers, dx, dy } = this.inView();
    return markers.map((marker) => ({ ...marker, x: marker.x + dx, y: marker.y + dy })).filter(keep);
  }

  protected paint(frame: Frame): void {
    if (!this.scene) return;
    const { layout, palette } = this.scene;
    if (this.stamps?.pixelRatio !== frame.pixelRatio) this.stamps = new Stamps(palette, frame.pixelRatio);
    const { stamps } = this;
    this.frame = frame;
    const context = this.begin(frame);
    context.resetTransform();
    const markers = layout.markersIn(frame);
    const roomy = markers.length <= ROOMY_MARKERS;
    const sheet = roomy ? undefined : this.blankSheet();
    const stamp = ({ x, y }: Marker, look: Look): void => {
      const { bitmap, pixels } = stamps.get(look);
      const left = Math.round(x * frame.pixelRatio) - pixels.width / 2;
      const top = Math.round(y * frame.pixelRatio) - pixels.width / 2;
      if (sheet) sheet.lay(pixels, left, top);
      else context.drawImage(bitmap, left, top);
    };

    const onTop: [Marker, Look][] = [];
    // With few markers, small ones are drawn last so that none is hidden. With many, large ones are.
    for (const marker of roomy ? markers : markers.toReversed()) {
      const look = lookOf(marker, this.scene, roomy);
      if (look.selected || look.mark || look.base) onTop.push([marker, look]);
      else stamp(marker, look);
    }
    for (const [marker, look] of onTop) stamp(marker, look);
    sheet?.transferTo(context);
  }

  private blankSheet(): PixelSheet {
    const { width, height } = this.canvas;
    if (this.sheet?.width !== width || this.sheet.height !== height) this.sheet = new PixelSheet(width, height);
    return this.sheet;
  }

  private inView(): { markers: Marker[]; dx: number; dy: number } {
    const { scene, frame, map } = this;
    if (!scene || !frame || this.isZooming) return { markers: [], dx: 0, dy: 0 };
    const corner = map.containerPointToLayerPoint([0, 0]).add(map.getPixelOrigin());
    return { markers: scene.layout.markersIn(frame), dx: frame.left - corner.x, dy: frame.top - corner.y };
  }
}

function lookOf({ place, index, radius }: Marker, { fills, marks, tones, selected }: SiteScene, roomy: boolean): Look {
  const fill = fills?.[index] ?? NaN;
  const status = place.capacity === undefined ? 'plain' : fill >= 1 ? 'urgent' : fillStatus(fill);
  const alarm = status === 'urgent' || status === 'caution' ? status : undefined;
  const tone = tones?.get(place.id);
  const mark = marks ? marks.get(place.id) : alarm;
  return {
    radius: mark && (roomy || (marks && marks.size <= ROOMY_MARKERS)) ? Math.max(radius, LEAST_MARKED_RADIUS) : radius,
    fill: tone ? 1 : fill || 0,
    tone: tone ?? mark ?? (Number.isNaN(fill) ? 'none' : (alarm ?? (status === 'plain' ? 'plain' : 'ok'))),
    mark,
    selected: selected?.has(place.id) ?? false,
    base: index < 0,
  };
}
