import { flatDistance, partWay, stepsOf, type Flat } from '../../../geo/plane';
import type { Track } from './track';

/** Samples are this share of their distance from the track apart, and never closer than so many metres. */
const SPACING = { share: 0.4, least: 20 };

/** A point that stands for some metres of an edge. */
export interface Sample extends Flat {
  metres: number;
  fromTrack: number;
}

/** Points along a ring, `inset` metres to its right, and closer together near the track. */
export function samplesAlong(ring: readonly Flat[], track: Track, inset = 0): Sample[] {
  const samples: Sample[] = [];
  const sample = (from: Flat, to: Flat): void => {
    const [middle, metres] = [partWay(from, to, 0.5), flatDistance(from, to)];
    const fromTrack = track.roughDistanceTo(middle);
    if (metres > Math.max(SPACING.least, SPACING.share * fromTrack)) {
      sample(from, middle);
      sample(middle, to);
    } else if (metres > 0) {
      const [x, y] = [middle.x + (inset * (to.y - from.y)) / metres, middle.y - (inset * (to.x - from.x)) / metres];
      samples.push({ x, y, metres, fromTrack });
    }
  };
  for (const step of stepsOf(ring)) sample(...step);
  return samples;
}
