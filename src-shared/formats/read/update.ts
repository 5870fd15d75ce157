import { InputError } from '../../common/errors';
import { geodesicMetres } from '../../geo/distance';
import { type MissionPatch, settingsOf } from '../../mission/patch';
import type { Mission, Place, Site } from '../../mission/schema';
import { identify } from './identify';
import { QUANTITY_FIELDS } from './options';
import type { SiteList } from './table/sites';

export const DEFAULT_FLEET = { count: 1, speed: 10 } as const;

const COMPARED_FIELDS = [...QUANTITY_FIELDS, 'profile'] as const;
export type ChangedField = 'position' | (typeof COMPARED_FIELDS)[number];

/** Less than this is the rounding of another format, not a move. */
const SAME_PLACE_METRES = 0.02;

export interface Update {
  patch: MissionPatch;
  added: Site[];
  /** The ids of the added sites that the list gives no rate. */
  unrated: string[];
  changed: { before: Site; after: Site; fields: ChangedField[] }[];
  unchanged: Site[];
  /** The mission's sites that the list lacks. The patch removes them only when asked to. */
  absent: Site[];
  /** The list's base, when it is new or has moved. */
  base?: Place;
  /** What the update does to the mission's distance matrix. */
  warning?: string;
}

export interface UpdateOptions {
  removeAbsent: boolean;
  /** For new sites that the list gives no rate. */
  rate?: number;
}

function hasMoved(before: Place, after: Place): boolean {
  return (before.lat !== after.lat || before.lon !== after.lon) && geodesicMetres(before, after) > SAME_PLACE_METRES;
}

/** Sites with `rate`, or 0, wherever the list has none. */
export function withRates(sites: SiteList['sites'], rate = 0): Site[] {
  return sites.map(({ id, lat, lon, rate: own, ...rest }) => ({ id, lat, lon, rate: own ?? rate, ...rest }));
}

/** Matches a list to a mission by id. A site keeps whatever the list does not say. */
export function planUpdate(mission: Mission, list: SiteList, { removeAbsent, rate }: UpdateOptions): Update {
  if (mission.radio)
    throw new InputError(
      'The mission’s sites are merged into radio groups. Ungroup them before updating them from a list.',
    );
  const existing = new Map(mission.sites.map((site) => [site.id, site]));
  // Lists are read with their accents composed, which a mission's ids may not be.
  const composed = new Map(mission.sites.map(({ id }) => [id.normalize('NFC'), id]));
  const update: Update = { patch: {}, added: [], changed: [], unchanged: [], absent: [], unrated: [] };
  let base = list.base;
  for (const listed of identify(mission, list)) {
    const before = existing.get(listed.id) ?? existing.get(composed.get(listed.id) ?? '');
    existing.delete(before?.id ?? '');
    if (!before && listed.rate === undefined && listed.id !== mission.base?.id) update.unrated.push(listed.id);
    if (!before && !list.base && listed.id === mission.base?.id)
      base = {
        id: listed.id,
        lat: listed.lat,
        lon: listed.lon,
        ...(listed.reach !== undefined && { reach: listed.reach }),
      };
    else if (!before) update.added.push(...withRates([listed], rate));
    else {
      const { id, lat, lon } = hasMoved(before, listed) ? { ...listed, id: before.id } : before;
      const after: Site = { ...before, ...listed, id, lat, lon };
      const fields: ChangedField[] = COMPARED_FIELDS.filter((field) => String(before[field]) !== String(after[field]));
      if (lat !== before.lat || lon !== before.lon) fields.unshift('position');
      if (fields.length > 0) update.changed.push({ before, after, fields });
      else update.unchanged.push(before);
    }
  }
  update.absent = [...existing.values()];
  if (base && base.id !== mission.base?.id) update.base = base;
  else if (
    base &&
    mission.base &&
    (hasMoved(mission.base, base) || (base.reach ?? mission.base.reach) !== mission.base.reach)
  )
    update.base = { ...mission.base, ...base };

  const remove = removeAbsent ? update.absent.map(({ id }) => id) : [];
  update.patch = {
    remove,
    replace: update.changed.map(({ before, after }) => ({ id: before.id, site: after })),
    insert: update.added.map((site, at) => ({ index: mission.sites.length - remove.length + at, site })),
    ...(update.base && { settings: { ...settingsOf(mission), base: update.base } }),
  };
  if (
    mission.distances &&
    (update.added.length > 0 || update.base || update.changed.some(({ fields }) => fields.includes('position')))
  ) {
    update.warning =
      'The mission has a distance matrix. New places get straight-line distances in it, and moved ones keep their old distances.';
  }
  return update;
}
