import { z } from 'zod';
import type { UnitSystem } from '@shared/common/format';
import { UNIT_SYSTEMS } from '@shared/formats/write/options';
import { typedUnitsSchema, type TypedUnits } from '../ui/typed-units';
import { openMission } from './mission.svelte';
import { missionPreference, preferences, Remembered } from './preferences.svelte';

const systemSchema = z.enum(UNIT_SYSTEMS).optional();
const systemOf = (missionId: () => number): Remembered<UnitSystem | undefined> =>
  new Remembered(() => missionPreference(missionId(), 'unitSystem'), systemSchema, undefined);
const typedUnitsOf = (missionId: () => number): Remembered<TypedUnits> =>
  new Remembered(() => missionPreference(missionId(), 'typedUnits'), typedUnitsSchema, {});

const ownSystem = systemOf(() => openMission.id);
export const typedUnits = typedUnitsOf(() => openMission.id);

/** The units of the open mission's distances, and of its speeds until one is typed. */
export function unitSystem(): UnitSystem {
  return ownSystem.value ?? preferences.units.value;
}

/** Sets the units of the open mission and of new ones. The other missions keep those that they have. */
export function chooseUnitSystem(system: UnitSystem, missionIds: number[]): void {
  for (const id of missionIds) systemOf(() => id).value ??= preferences.units.value;
  ownSystem.value = system;
  preferences.units.value = system;
  typedUnits.value = { ...typedUnits.value, speed: [], distance: [] };
}

export function copyUnits(fromId: number, toId: number): void {
  systemOf(() => toId).value = systemOf(() => fromId).value;
  typedUnitsOf(() => toId).value = typedUnitsOf(() => fromId).value;
}

/** Release 0.1 kept one unit of speed for the whole console. The missions that were shown in it take it over. */
export function handDownSpeedUnit(missionIds: number[]): void {
  const shared = new Remembered('speedUnit', z.string().optional(), undefined);
  const unit = shared.value;
  if (!unit) return;
  for (const id of missionIds) {
    const units = typedUnitsOf(() => id);
    units.value = { speed: [[0, unit]], ...units.value };
  }
  shared.value = undefined;
}
