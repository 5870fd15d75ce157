import { z } from 'zod';
import { InputError } from '../common/errors';
import { quote } from '../common/text';
import { validateEntered } from '../common/validate';
import { geodesicMetres } from '../geo/distance';
import { placesOf } from './places';
import { checkMissionRules } from './rules';
import {
  LIMITS,
  settingsSchema,
  siteSchema,
  type Mission,
  type MissionSettings,
  type Place,
  type Site,
} from './schema';

/** One edit to a mission. Its parts apply in the order given here. */
export const patchSchema = z.object({
  /** Ids of sites to delete. */
  remove: z.array(z.string()).optional(),
  /** Sites to change in place; `site.id` may differ from `id`, which renames it. */
  replace: z.array(z.object({ id: z.string(), site: siteSchema })).optional(),
  /** New sites, by rising `index`: the place that each has in the edited list. */
  insert: z.array(z.object({ index: z.int().min(0), site: siteSchema })).optional(),
  /** Replaces all of the settings. */
  settings: settingsSchema.optional(),
});

export type MissionPatch = z.infer<typeof patchSchema>;

export function settingsOf(mission: Mission): MissionSettings {
  const { format, version, sites, ...settings } = mission;
  return settings;
}

/**
 * The edited mission, and the patch that undoes the edit. Untouched sites keep their identity.
 * A distance matrix follows the places: it loses the rows of those removed, and a new place gets geodesics.
 */
export function applyPatch(before: Mission, patch: MissionPatch): { mission: Mission; inverse: MissionPatch } {
  validateEntered(patchSchema, patch, 'This edit');
  const { rows, inverse } = editSites(before.sites, patch);
  const sites = patch.remove || patch.replace || patch.insert ? rows.map((row) => row.site) : before.sites;
  const { format, version } = before;
  const mission: Mission = { format, version, ...(patch.settings ?? settingsOf(before)), sites };

  const origins = rows.map((row) => row.origin);
  if (mission.base) origins.push(before.base ? before.sites.length : undefined);
  if (mission.distances && needsCarrying(before, mission, patch)) {
    mission.distances = carryDistances(mission.distances, placesOf(mission), origins);
  }
  checkMissionRules(mission);

  if (patch.settings || mission.distances !== before.distances) inverse.settings = settingsOf(before);
  return { mission, inverse };
}

/** A site of the edited list, with the index that it had before unless it is new. */
interface Row {
  site: Site;
  origin?: number;
}

function editSites(sites: Site[], patch: MissionPatch): { rows: Row[]; inverse: MissionPatch } {
  const { remove = [], replace = [], insert = [] } = patch;
  const toRemove = new Set(remove);
  const toReplace = new Map(replace.map(({ id, site }) => [id, site]));
  const undoRemove: NonNullable<MissionPatch['insert']> = [];
  const undoReplace: NonNullable<MissionPatch['replace']> = [];
  const rows: Row[] = [];
  let inserted = 0;
  const insertDue = (): void => {
    while (insert[inserted]?.index === rows.length) rows.push({ site: insert[inserted++].site });
  };

  insertDue();
  for (const [origin, site] of sites.entries()) {
    if (toRemove.delete(site.id)) {
      undoRemove.push({ index: origin, site });
      continue;
    }
    const replacement = toReplace.get(site.id);
    if (replacement) undoReplace.push({ id: replacement.id, site });
    toReplace.delete(site.id);
    rows.push({ site: replacement ?? site, origin });
    insertDue();
  }

  const [unknown] = [...toRemove, ...toReplace.keys()];
  if (unknown !== undefined) throw new InputError(`There is no site called ${quote(unknown)}.`);
  if (inserted < insert.length) {
    const { site, index } = insert[inserted];
    throw new InputError(`Site ${quote(site.id)} cannot go at place ${index + 1} in a list of ${rows.length}.`);
  }

  const inverse: MissionPatch = {};
  if (insert.length > 0) inverse.remove = insert.map(({ site }) => site.id);
  if (undoReplace.length > 0) inverse.replace = undoReplace;
  if (undoRemove.length > 0) inverse.insert = undoRemove;
  return { rows, inverse };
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
