import type { Mission } from '../schema';

/** What a new mission starts as. */
export function emptyMission(name: string): Mission {
  return { format: 'ferrydeck-mission', version: 1, name, sites: [], fleet: { count: 1, speed: 10, headroom: 0.1 } };
}
