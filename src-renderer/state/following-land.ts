import { needsMoreLand, withMoreLand } from '@shared/land/built-in';
import { applyPatch, zonesAndSettingsPatch, type MissionPatch } from '@shared/mission/patch';
import type { Mission } from '@shared/mission/schema';
import { toasts } from '../ui/toasts.svelte';
import { loadedWorld } from './world';

/** An edit, together with any land that it calls for by bringing a place near the edge of the built-in land. */
export function withFollowingLand(before: Mission, patch: MissionPatch): MissionPatch {
  const movesBase = patch.settings !== undefined && patch.settings.base !== before.base;
  if (!before.builtInLand || !(patch.insert || patch.replace || movesBase)) return patch;
  const { mission } = applyPatch(before, patch);
  if (!needsMoreLand(mission)) return patch;
  const covered = withMoreLand(mission, loadedWorld());
  const oldCentre = mission.builtInLand?.area?.centre;
  if (oldCentre && oldCentre !== covered.builtInLand?.area?.centre) {
    const message = 'The built-in land has moved with the sites. Undo brings back the old land, with any edits to it.';
    toasts.show({ message, status: 'info' });
  }
  return { ...patch, zones: undefined, ...zonesAndSettingsPatch(before, covered) };
}
