import { visibleCopies, type Box, type Frame } from '../geometry/frame';
import { PROJECTIONS, type Projection } from '../geometry/projection';
import { trace } from '../geometry/trace';
import type { Palette } from '../palette';
import type { PackedOutline, PackedWorld, WorldPart } from '@shared/geo/world-pack';

interface Shape {
  outline: PackedOutline;
  /** Worked out when first near the view. */
  box?: Box;
  /** Unpacked when first in view. */
  points?: Float64Array;
}

const LEAST_SHAPE_PIXELS = 1.5;

/** The built-in map in one projection. */
export class WorldPainter {
  private readonly shapes = new Map<WorldPart, Shape[]>();

  constructor(
    private readonly world: PackedWorld,
    private readonly projection: Projection,
  ) {
    for (const [part, outlines] of world.parts) {
      const shown = outlines.filter(({ north, south }) =>
        projection.name === 'north' ? north > 0 : projection.name === 'south' ? south < 0 : true,
      );
      this.shapes.set(
        part,
        shown.map((outline) => ({ outline, box: undefined })),
      );
    }
  }

  paint(context: OffscreenCanvasRenderingContext2D, frame: Frame, palette: Palette): void {
    const [land, lakes] = [this.pathOf('land', frame), this.pathOf('lakes', frame)];
    // One path, so that the two sides of a cut meet with no hairline, and inland seas stay holes.
    const allLand = new Path2D(land);
    allLand.addPath(this.pathOf('cutLand', frame));
    context.fillStyle = palette.mapLand;
    context.fill(allLand, 'evenodd');
    context.fillStyle = palette.mapSea;
    context.fill(lakes, 'evenodd');
    // Strokes of at most one device pixel take a much faster path without a GPU.
    context.lineWidth = 1 / Math.max(1, frame.pixelRatio);
    context.strokeStyle = palette.mapCoast;
    for (const path of [land, this.pathOf('cutCoast', frame), lakes]) context.stroke(path);
    context.strokeStyle = palette.mapBorder;
    context.stroke(this.pathOf('borders', frame));
  }

  private pathOf(part: WorldPart, frame: Frame): Path2D {
    const path = new Path2D();
    const [south, north] = this.latitudesOf(frame);
    for (const shape of this.shapes.get(part) ?? []) {
      if (shape.outline.north < south || shape.outline.south > north) continue;
      shape.box ??= this.boxOf(shape.outline);
      const { box } = shape;
      if ((box[2] - box[0] + box[3] - box[1]) * frame.scale < LEAST_SHAPE_PIXELS && part !== 'borders') continue;
      for (const shift of visibleCopies(frame, box)) {
        shape.points ??= this.flatten(shape);
        trace(path, frame, shape.points, shift);
      }
    }
    return path;
  }

  /** A band that holds all that a frame shows. */
  private latitudesOf({ top, height, scale }: Frame): [south: number, north: number] {
    if (this.projection !== PROJECTIONS.mercator) return [-90, 90];
    const latitudeAt = (y: number): number => this.projection.unproject(0, y / scale).lat;
    return [latitudeAt(top + height), latitudeAt(top)];
  }

  private flatten({ outline }: Shape): Float64Array {
    const points = this.world.pointsOf(outline);
    for (let at = 0; at < points.length; at += 2) {
      const flat = this.projection.project(points[at + 1], points[at]);
      points[at] = flat[0];
      points[at + 1] = flat[1];
    }
    return points;
  }

  private boxOf({ west, south, east, north }: PackedOutline): Box {
    const { project } = this.projection;
    if (this.projection === PROJECTIONS.mercator) return [...project(north, west), ...project(south, east)];
    // Around a pole the bounds are a slice of a ring, which reaches farthest at its corners or on an axis.
    const meridians = [west, east, ...[-90, 0, 90].filter((lon) => west < lon && lon < east)];
    const corners = meridians.flatMap((lon) => [project(north, lon), project(south, lon)]);
    const [xs, ys] = [corners.map(([x]) => x), corners.map(([, y]) => y)];
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  }
}
