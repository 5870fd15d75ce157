import { append, sumOf } from '@shared/common/lists';
import type { LatLon } from '@shared/geo/distance';
import type { Point } from '@shared/travel/leg';
import { FONT_FAMILY } from '../../ui/tokens';
import type { Box, Frame } from '../geometry/frame';
import { nearestCopy } from '../geometry/projection';
import { CanvasLayer } from '../layers/CanvasLayer';
import type { Palette } from '../palette';
import type { MapContent } from '../types';
import { placeLabels } from './labels';
import type { SiteLayout } from './layout';

export interface LabelScene extends Pick<MapContent, 'routes' | 'marks' | 'selected' | 'ferries'> {
  /** The room that the buttons take at the top right. */
  corner: { width: number; height: number };
  layout: SiteLayout;
  palette: Palette;
}

export const LABEL_FONT = `500 12px ${FONT_FAMILY}`;
/** On longer routes, there is no side of a site that is clear of them. */
const MOST_AVOIDED_STOPS = 2000;
const MOST_IMPORTANT_SELECTED = 20;
const HALF_BADGE = { width: 13, height: 9 };
/** How far above its site the badge of a calling ferry stands. */
const BADGE_RISE = 20;
/** The strips that the grid's figures and the caption take at the top, and the scale and the credits at the foot. */
const STRIP_PIXELS = { top: 28, foot: 20 };

/** The sites' names. They are apart from the rings, which change far more often. */
export class LabelLayer extends CanvasLayer {
  private scene?: LabelScene;

  setScene(scene: LabelScene): void {
    this.scene = scene;
    this.repaint();
  }

  protected paint(frame: Frame): void {
    if (!this.scene) return;
    const { layout, palette, marks, selected } = this.scene;
    const context = this.begin(frame);
    context.font = LABEL_FONT;
    const angles = this.legAngles(this.scene);
    const fewSelected = selected && selected.size <= MOST_IMPORTANT_SELECTED ? selected : undefined;
    const labels = placeLabels(frame, layout.markersIn(frame), {
      widthOf: (text) => context.measureText(text).width,
      important: ({ place, index }) => index < 0 || !!fewSelected?.has(place.id) || !!marks?.has(place.id),
      legAngles: ({ place }) => angles.get(place.id) ?? [],
      covered: this.covered(frame, this.scene),
    });
    Object.assign(context, { textBaseline: 'middle', lineJoin: 'round', lineWidth: 3 });
    context.strokeStyle = palette.mapHalo;
    context.fillStyle = palette.mapLabel;
    for (const { text, box } of labels) {
      const [x, y] = [Math.round(box[0]), Math.round((box[1] + box[3]) / 2) + 0.5];
      context.strokeText(text, x, y);
      context.fillText(text, x, y);
    }
  }

  private covered({ width, height, margin, scale, left, top }: Frame, { corner, ferries = [] }: LabelScene): Box[] {
    const badges = ferries.map(({ lat, lon, calling }): Box => {
      const [east, south] = this.projection.project(lat, lon);
      const x = nearestCopy(this.projection, east, (left + width / 2) / scale) * scale - left;
      const y = south * scale - top - (calling ? BADGE_RISE : 0);
      return [x - HALF_BADGE.width, y - HALF_BADGE.height, x + HALF_BADGE.width, y + HALF_BADGE.height];
    });
    return [
      [width - margin - corner.width, margin, width - margin, margin + corner.height],
      [margin, margin, width - margin, margin + STRIP_PIXELS.top],
      [margin, height - margin - STRIP_PIXELS.foot, width - margin, height - margin],
      ...badges,
    ];
  }

  private legAngles({ routes = [] }: LabelScene): Map<string, number[]> {
    const angles = new Map<string, number[]>();
    if (sumOf(routes, ({ legs }) => legs.length) > MOST_AVOIDED_STOPS) return angles;
    const leave = ({ id }: Point, from: LatLon, to: LatLon): void => {
      if (id === undefined || (from.lat === to.lat && from.lon === to.lon)) return;
      const [[fromX, fromY], [toX, toY]] = [from, to].map(({ lat, lon }) => this.projection.project(lat, lon));
      append(angles, id, Math.atan2(toY - fromY, nearestCopy(this.projection, toX, fromX) - fromX));
    };
    for (const { from, to, path } of routes.flatMap(({ legs }) => legs)) {
      leave(from, path[0], path[1]);
      leave(to, path[path.length - 1], path[path.length - 2]);
    }
    return angles;
  }
}
