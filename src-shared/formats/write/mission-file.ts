import type { Mission } from '../../mission/schema';
import type { Plan } from '../../plan/schema';
import { jsonText } from './json';

/** A mission's name, fit to begin a file's name on any system. */
export function fileStem(name: string): string {
  const words = name.match(/[\p{L}\p{M}\p{N}_-]+/gu) ?? [];
  const stem = [...words.join(' ')].slice(0, 50).join('').trim().replace(/^-+/, '');
  // Windows keeps these names for devices, whatever follows the dot.
  return /^(con|prn|aux|nul|com\d|lpt\d|)$/i.test(stem) ? `mission ${stem}`.trim() : stem;
}

/** A whole mission as one file, with a plan for it under `plan`. It is a mission file like any other. */
export function missionFile(mission: Mission, plan?: Plan): { name: string; text: string } {
  return { name: `${fileStem(mission.name)}.ferrydeck.json`, text: jsonText({ ...mission, plan }) };
}
