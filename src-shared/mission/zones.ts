import { sumOf } from '../common/lists';
import type { Mission, Zone } from './schema';

/** About what a circle of a few kilometres takes to be true to a few metres. */
const VERTICES_OF_A_CIRCLE = 64;

/** The zones that ferries obey. */
export function activeZones({ zones = [] }: Pick<Mission, 'zones'>): Zone[] {
  return zones.filter((zone) => !zone.off);
}

export function hasZones({ zones = [] }: Pick<Mission, 'zones'>): boolean {
  return zones.some((zone) => !zone.off);
}

export function vertexCount(zones: readonly Zone[]): number {
  return sumOf(zones, ({ polygon }) => (polygon ? sumOf(polygon, (ring) => ring.length) : VERTICES_OF_A_CIRCLE));
}
