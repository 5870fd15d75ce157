import { SECONDS_PER } from '@shared/common/format';
import { DailyProfile } from '@shared/forecast/profile';

/** The height of the editor's chart, as a weight. */
export const TOP = 4;
const HOURS = 24;
const MOST_BARS = 48;

/** Weights by the hour of the sun at the site, from midnight. */
export const SHAPES: Record<string, (hour: number) => number> = {
  'Follows the sun': (hour) => Math.max(0.2, 3 * Math.sin((Math.PI * (hour - 6)) / 12)),
  'Working hours': (hour) => (hour >= 8 && hour < 18 ? 3 : 0.5),
  'Dawn and dusk': (hour) => 0.4 + 2.6 * Math.exp(-(((hour % 12) - 6) ** 2) / 3),
  'At night': (hour) => (hour >= 20 || hour < 5 ? 3 : 0.5),
};

/** A shape as a profile, whose slices are of the UTC day. */
export function profileOf(shape: (hour: number) => number, lon: number): number[] {
  return Array.from({ length: HOURS }, (_, hour) => Number(shape((hour + 0.5 + lon / 15 + HOURS) % HOURS).toFixed(1)));
}

/** A profile as bars that fit the chart. One with too few or too many slices is shown by the hour. */
export function barsOf(profile: number[] | undefined): number[] {
  let bars = profile ?? [];
  if (bars.length < 12 || bars.length > MOST_BARS) {
    const daily = DailyProfile.of(profile, 0);
    const { hour } = SECONDS_PER;
    bars = Array.from({ length: HOURS }, (_, index) =>
      daily ? daily.weightedSeconds(index * hour, (index + 1) * hour) / hour : 1,
    );
  }
  const most = Math.max(...bars);
  return most > TOP || most < 0.5 ? bars.map((weight) => (weight * (TOP - 1)) / most) : bars;
}

export interface StrokePoint {
  index: number;
  weight: number;
}

/** The bars with a straight line drawn over them, so that a quick stroke leaves no gaps and no steps. */
export function withStroke(bars: readonly number[], from: StrokePoint, to: StrokePoint): number[] {
  return bars.map((weight, index) => {
    if ((index - from.index) * (index - to.index) > 0) return weight;
    const share = index === to.index ? 1 : (index - from.index) / (to.index - from.index);
    return Number((from.weight + share * (to.weight - from.weight)).toFixed(1));
  });
}
