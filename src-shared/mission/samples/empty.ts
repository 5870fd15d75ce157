import { newFleetOn } from '../medium';
import type { Medium, Mission } from '../schema';

/** What a new mission starts as. For boats, the built-in land comes with the first site. */
export function emptyMission(name: string, medium?: Medium): Mission {
  const fleet = { count: 1, speed: 10, headroom: 0.1 };
  const empty: Mission = { format: 'ferrydeck-mission', version: 1, name, sites: [], fleet };
  if (!medium) return empty;
  return { ...empty, version: 2, fleet: newFleetOn(fleet, medium), ...(medium === 'water' && { builtInLand: {} }) };
}
