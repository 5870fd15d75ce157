import type { Fleet, Medium } from './schema';

/** What a new fleet starts with. Boats keep well off, since the built-in coast is rough. */
const USUAL: Record<Medium, Pick<Fleet, 'speed' | 'clearance'>> = {
  air: { speed: 15, clearance: 30 },
  water: { speed: 5, clearance: 50 },
  road: { speed: 10 },
};

/** The fleet on another medium. Its clearance follows, unless the operator chose it. */
export function fleetOn({ clearance, ...fleet }: Fleet, medium: Medium): Fleet {
  const isChosen = clearance !== undefined && clearance !== (fleet.medium && USUAL[fleet.medium].clearance);
  const kept = isChosen ? clearance : USUAL[medium].clearance;
  return { ...fleet, medium, ...(kept !== undefined && { clearance: kept }) };
}

/** The same, for a fleet whose speed nobody has given yet. */
export function newFleetOn(fleet: Fleet, medium: Medium): Fleet {
  return { ...fleetOn(fleet, medium), speed: USUAL[medium].speed };
}
