import { formatDistance } from '../../common/format';
import { quote } from '../../common/text';
import { earthCentred, geodesicMetres } from '../../geo/distance';
import type { Place } from '../../mission/schema';
import type { Findings } from './findings';

/** Of a typical distance to the straight line. */
const PLAUSIBLE_RATIO = { least: 0.7, most: 50 };
/** One distance is doubted under this share of its straight line, between places that are at least this far apart. */
const SHORTCUT = { share: 0.5, metres: 200 };

function typicalRatio(distances: number[][], places: readonly Place[]): number {
  const ratios = places
    .slice(1)
    .map((place, before) => distances[before][before + 1] / geodesicMetres(places[before], place))
    .filter((ratio) => ratio > 0 && ratio < Infinity)
    .sort((a, b) => a - b);
  return ratios.at(Math.floor(ratios.length / 2)) ?? 1;
}

/** A 0 that stands for "unknown", or a lost digit, makes a shortcut that every plan would take. */
function warnOfShortcuts(distances: number[][], places: readonly Place[], scale: number, findings: Findings): void {
  const points = places.map(earthCentred);
  const shortcuts: string[] = [];
  for (const [from, [x, y, z]] of points.entries()) {
    for (let to = from + 1; to < places.length; to++) {
      const chord = Math.hypot(x - points[to][0], y - points[to][1], z - points[to][2]);
      const metres = distances[from][to];
      if (chord < SHORTCUT.metres || metres > SHORTCUT.share * scale * chord) continue;
      shortcuts.push(
        `${quote(places[from].id)} to ${quote(places[to].id)} (${formatDistance(metres)}, though ${formatDistance(chord)} apart)`,
      );
    }
  }
  findings.warnAbout(shortcuts, 'distance', (count) => `Check ${count} far below the straight line`);
}

/** Warns of distances that the places' positions make unlikely. */
export function warnOfDoubtfulDistances(distances: number[][], places: readonly Place[], findings: Findings): void {
  const typical = typicalRatio(distances, places);
  const isPlausible = typical >= PLAUSIBLE_RATIO.least && typical <= PLAUSIBLE_RATIO.most;
  if (!isPlausible) {
    const times = Number(Math.max(typical, 1 / typical).toPrecision(2)).toLocaleString('en-US');
    findings.warn(
      `The distances are about ${times} times ${typical < 1 ? 'shorter' : 'longer'} than the straight lines between the places. Check their unit.`,
      'units',
    );
  }
  // In the wrong unit, only a 0 stands out.
  warnOfShortcuts(distances, places, isPlausible ? 1 : 0, findings);
}
