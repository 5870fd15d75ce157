import type { Frame } from './frame';
import { PROJECTIONS } from './projection';

export interface GridLine {
  axis: 'lat' | 'lon';
  degrees: number;
  /** Flat x, y pairs. */
  points: number[];
}

const DECIMAL_STEPS = [0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 45];
const MINUTE_STEPS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30].map((minutes) => minutes / 60);
const LEAST_SPACING_PIXELS = 150;
const CIRCLE_SEGMENTS = 180;

/** The meridians and parallels in a frame, at round degrees or round minutes. */
export function gridLines(frame: Frame, inMinutes: boolean): GridLine[] {
  const { project, unproject, wraps } = PROJECTIONS[frame.projection];
  const steps = inMinutes ? [...MINUTE_STEPS, ...DECIMAL_STEPS.filter((step) => step >= 1)] : DECIMAL_STEPS;
  const at = (across: number, down: number): [number, number] => [
    (frame.left + across * frame.width) / frame.scale,
    (frame.top + down * frame.height) / frame.scale,
  ];
  const multiples = (from: number, to: number, pixelsPerDegree: number): number[] => {
    const step = steps.find((size) => size * pixelsPerDegree >= LEAST_SPACING_PIXELS) ?? 45;
    const first = Math.ceil(from / step);
    return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, index) => (first + index) * step);
  };
  const line = (axis: GridLine['axis'], degrees: number, points: number[]): GridLine => ({ axis, degrees, points });
  const [[left, top], [right, bottom]] = [at(0, 0), at(1, 1)];
  const perDegree = frame.scale / 360;

  if (wraps) {
    const [northWest, southEast] = [unproject(left, top), unproject(right, bottom)];
    const stretch = 1 / Math.cos((unproject(...at(0.5, 0.5)).lat * Math.PI) / 180);
    return [
      ...multiples(northWest.lon, southEast.lon, perDegree).map((lon) => {
        const [x] = project(0, lon);
        return line('lon', lon, [x, top, x, bottom]);
      }),
      ...multiples(southEast.lat, northWest.lat, perDegree * stretch).map((lat) => {
        const [, y] = project(lat, 0);
        return line('lat', lat, [left, y, right, y]);
      }),
    ];
  }

  const nearest = unproject(Math.max(left, Math.min(0, right)), Math.max(top, Math.min(0, bottom)));
  const farthest = unproject(Math.max(-left, right), Math.max(-top, bottom));
  const centre = unproject(...at(0.5, 0.5));
  const farRadius = Math.hypot(...project(farthest.lat, 0)) * frame.scale;
  const nearRadius = Math.hypot(...project(nearest.lat, 0)) * frame.scale;
  const halfSweep = Math.min(180, (90 * Math.hypot(frame.width, frame.height)) / nearRadius);
  const [west, east] = halfSweep < 180 ? [centre.lon - halfSweep, centre.lon + halfSweep] : [-180, 180];
  const parallel = (lat: number): number[] =>
    Array.from({ length: CIRCLE_SEGMENTS + 1 }, (_, index) =>
      project(lat, west + ((east - west) * index) / CIRCLE_SEGMENTS),
    ).flat();
  return [
    ...multiples(west + 1e-9, east, (farRadius * Math.PI) / 360).map((lon) =>
      line('lon', lon, [...project(nearest.lat, lon), ...project(farthest.lat, lon)]),
    ),
    ...multiples(Math.min(nearest.lat, farthest.lat), Math.max(nearest.lat, farthest.lat), perDegree)
      .filter((lat) => Math.abs(lat) < 90)
      .map((lat) => line('lat', lat, parallel(lat))),
  ];
}
