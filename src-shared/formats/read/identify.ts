import { append } from '../../common/lists';
import type { Mission, Place } from '../../mission/schema';
import { isOpaque } from './table/id-column';
import type { SiteList } from './table/sites';

const spotOf = ({ lat, lon }: Place): string => `${lat.toFixed(6)} ${lon.toFixed(6)}`;

/** An id without the number that tells its duplicates apart. */
const stemOf = (id: string): string => id.replace(/ \(\d+\)$/, '');

/** A program that takes a long id for a number rounds it. */
const roundedId = (id: string): string => (/^\d{16,}$/.test(id) ? String(Number(id)) : id);

/**
 * A list's sites, under the ids that the mission knows them by. That may be another of a site's ids or names. A site
 * that the list does not name is the mission's site at the same position, or else a new one.
 */
export function identify({ sites, base }: Mission, { sites: listed, madeUpIds, aliases }: SiteList): SiteList['sites'] {
  const named = new Set(listed.map(({ id }) => id).filter((id) => !madeUpIds?.has(id)));
  const known = new Set(sites.map(({ id }) => id.normalize('NFC')));
  const unclaimed = new Set(sites.map(({ id }) => id).filter((id) => !named.has(id.normalize('NFC'))));
  const idsAt = new Map<string, string[]>();
  for (const site of sites) if (unclaimed.has(site.id)) append(idsAt, spotOf(site), site.id);

  const taken = new Set([base?.id, ...named, ...sites.map(({ id }) => id)]);
  let number = 1;
  const unusedId = (): string => {
    while (taken.has(`Site ${number}`)) number++;
    taken.add(`Site ${number}`);
    return `Site ${number}`;
  };

  return listed.map((site) => {
    const isMadeUp = madeUpIds?.has(site.id);
    if (!isMadeUp && known.has(site.id)) return site;
    const others = [roundedId(site.id), ...(aliases?.get(site.id) ?? [])].filter((id) => id !== site.id);
    // Only a key of its own follows a site that has moved: an organisation's name does not.
    const keys = others.filter((id) => isOpaque(id) || id === roundedId(site.id));
    const here = idsAt.get(spotOf(site)) ?? [];
    const match =
      here.find((id) => unclaimed.has(id) && (isMadeUp || others.includes(id) || others.includes(stemOf(id)))) ??
      keys.find((id) => unclaimed.has(id));
    if (match === undefined) return isMadeUp ? { ...site, id: unusedId() } : site;
    unclaimed.delete(match);
    return { ...site, id: match };
  });
}
