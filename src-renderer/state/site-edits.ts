import { formatCount } from '@shared/common/format';
import { wrapLongitude, type LatLon } from '@shared/geo/distance';
import { placesOf } from '@shared/mission/places';
import type { Site } from '@shared/mission/schema';
import { toasts } from '../ui/toasts.svelte';
import { mapTools } from './map-tools.svelte';
import { openMission } from './mission.svelte';
import { selection } from './selection.svelte';
import { unusedName } from './unused-name';

const FIRST_SITE_RATE = 1000;

/** Six decimals are a tenth of a metre: finer than any click. */
function tidy({ lat, lon }: LatLon): LatLon {
  return { lat: Number(Math.max(-90, Math.min(90, lat)).toFixed(6)), lon: Number(wrapLongitude(lon).toFixed(6)) };
}

function placeIds(): string[] {
  return placesOf(openMission.mission).map((place) => place.id);
}

function describe(ids: string[]): string {
  return ids.length === 1 ? ids[0] : formatCount(ids.length, 'site');
}

function noteMatrix(message: string): void {
  if (openMission.mission.distances) toasts.show({ message, status: 'info' });
}

/** Adds and selects a site. It copies the mission's median site, so that it can be planned for at once. */
export function addSiteAt(position: LatLon): void {
  const { sites } = openMission;
  const producing = sites.filter((site) => site.rate > 0).sort((a, b) => a.rate - b.rate);
  const { rate = FIRST_SITE_RATE, capacity, overhead } = producing.at(Math.floor(producing.length / 2)) ?? {};
  const id = unusedName(placeIds(), (attempt) => `Site ${sites.length + attempt}`);
  const site: Site = { id, ...tidy(position), rate, capacity, overhead };
  openMission.edit(`Add ${id}`, { insert: [{ index: sites.length, site }] });
  selection.selectSites([id]);
  noteMatrix('The distance matrix has straight-line distances for the new site.');
}

export function changeSites(label: string, sites: Site[], change: (site: Site) => Partial<Site>): void {
  openMission.edit(label, { replace: sites.map((site) => ({ id: site.id, site: { ...site, ...change(site) } })) });
}

export function moveSites(positions: ReadonlyMap<string, LatLon>): void {
  const moved = openMission.sites.filter((site) => positions.has(site.id));
  changeSites(`Move ${describe([...positions.keys()])}`, moved, (site) => tidy(positions.get(site.id) ?? site));
  noteMatrix('Travel times come from the distance matrix, which a move does not change.');
}

export function deleteSites(siteIds: Iterable<string>): void {
  const ids = [...siteIds].filter((id) => openMission.siteById.has(id));
  if (ids.length === 0) return;
  openMission.edit(`Delete ${describe(ids)}`, { remove: ids });
  selection.selectSites([]);
  const { mission } = openMission;
  const undo = (): void => {
    if (openMission.mission === mission) openMission.undo();
    else toasts.show({ message: 'Other edits came after that one. Step back with Undo in the top bar.' });
  };
  toasts.show({ message: `Deleted ${describe(ids)}.`, action: { label: 'Bring back', run: undo } });
}

/** Sets or moves the base, and goes back to the select tool. */
export function placeBase(position: LatLon): void {
  const { base } = openMission.mission;
  const id = base?.id ?? unusedName(placeIds(), (attempt) => (attempt === 1 ? 'Base' : `Base ${attempt}`));
  openMission.editSettings(base ? 'Move the base' : 'Place the base', { base: { ...base, id, ...tidy(position) } });
  mapTools.tool = 'select';
}

/** Shows the stability of a change that is still being typed. `undefined` ends the preview. */
export function previewSites(sites: Site[], change: Partial<Site> | undefined): void {
  const { mission } = openMission;
  const changed = new Set(sites);
  openMission.preview = change && {
    ...mission,
    sites: mission.sites.map((site) => (changed.has(site) ? { ...site, ...change } : site)),
  };
}
