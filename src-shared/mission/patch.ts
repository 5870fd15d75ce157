import { z } from 'zod';
import { validateEntered } from '../common/validate';
import { geodesicMetres } from '../geo/distance';
import { editList } from './edit-list';
import { placesOf } from './places';
import { checkMissionRules } from './rules';
import {
  LIMITS,
  settingsSchema,
  siteSchema,
  zoneSchema,
  type Mission,
  type MissionSettings,
  type Place,
} from './schema';
import { withVersion } from './version';

/** One edit to a mission. Its parts apply in the order given here. */
export const patchSchema = z.object({
  /** Ids of sites to delete. */
  remove: z.array(z.string()).optional(),
  /** Sites to change in place; `site.id` may differ from `id`, which renames it. */
  replace: z.array(z.object({ id: z.string(), site: siteSchema })).optional(),
  /** New sites, by rising `index`: the place that each has in the edited list. */
  insert: z.array(z.object({ index: z.int().min(0), site: siteSchema })).optional(),
  /** The same three steps, for zones. */
  zones: z
    .object({
      remove: z.array(z.string()).optional(),
      replace: z.array(z.object({ id: z.string(), zone: zoneSchema })).optional(),
      insert: z.array(z.object({ index: z.int().min(0), zone: zoneSchema })).optional(),
    })
    .optional(),
  /** Replaces all of the settings. */
  settings: settingsSchema.optional(),
});

export type MissionPatch = z.infer<typeof patchSchema>;

export function settingsOf(mission: Mission): MissionSettings {
  const { format, version, sites, zones, ...settings } = mission;
  return settings;
}

/** The edit that gives one mission the zones and settings of another. Zones that they share must be in the same order. */
export function zonesAndSettingsPatch({ zones: old = [] }: Mission, after: Mission): MissionPatch {
  const { zones = [] } = after;
  const [had, has] = [new Set(old), new Set(zones)];
  const remove = old.filter((zone) => !has.has(zone)).map(({ id }) => id);
  const insert = zones.flatMap((zone, index) => (had.has(zone) ? [] : [{ index, zone }]));
  return { settings: settingsOf(after), ...(remove.length + insert.length > 0 && { zones: { remove, insert } }) };
}

/**
 * The edited mission, and the patch that undoes the edit. Untouched sites and zones keep their identity.
 * A distance matrix follows the places: it loses the rows of those removed, and a new place gets geodesics.
 */
export function applyPatch(before: Mission, patch: MissionPatch): { mission: Mission; inverse: MissionPatch } {
  validateEntered(patchSchema, patch, 'This edit');
  const { rows, inverse: undoSites } = editList(before.sites, 'site', patch);
  const zoneEdit = patch.zones && editList(before.zones ?? [], 'zone', patch.zones);
  const inverse: MissionPatch = { ...undoSites, ...(zoneEdit && { zones: zoneEdit.inverse }) };
  const zones = zoneEdit ? zoneEdit.rows.map((row) => row.item) : before.zones;
  const sites = patch.remove || patch.replace || patch.insert ? rows.map((row) => row.item) : before.sites;
  const { format, version } = before;
  const settings = patch.settings ?? settingsOf(before);
  const mission = withVersion({ format, version, ...settings, sites, ...(zones?.length ? { zones } : {}) });

  const origins = rows.map((row) => row.origin);
  if (mission.base) origins.push(before.base ? before.sites.length : undefined);
  if (mission.distances && needsCarrying(before, mission, patch)) {
    mission.distances = carryDistances(mission.distances, placesOf(mission), origins);
  }
  checkMissionRules(mission);

  if (patch.settings || mission.distances !== before.distances) inverse.settings = settingsOf(before);
  return { mission, inverse };
}

/** New settings bring a matrix for the edited places, unless its size shows that it is still the old places'. */
function needsCarrying(before: Mission, after: Mission, patch: MissionPatch): boolean {
  if (!patch.settings) return Boolean(patch.remove?.length || patch.insert?.length);
  const size = after.distances?.length;
  return size !== placesOf(after).length && size === before.distances?.length;
}

function carryDistances(old: number[][], places: Place[], origins: (number | undefined)[]): number[][] {
  // Checked first, since a matrix for a long list would take minutes to fill.
  if (places.length > LIMITS.sitesWithDistances + 1) return old;
  return origins.map((from, i) =>
    origins.map((to, j) => {
      if (from !== undefined && to !== undefined) return old[from][to];
      return i === j ? 0 : geodesicMetres(places[Math.min(i, j)], places[Math.max(i, j)]);
    }),
  );
}
