import { formatDistance } from '../../../common/format';
import { quote } from '../../../common/text';
import { geodesicMetres } from '../../../geo/distance';
import { LIMITS, type Site } from '../../../mission/schema';
import type { Findings } from '../findings';
import { tooManySites } from '../limits';
import { QUANTITY_FIELDS } from '../options';

/** A site as a list gives it, perhaps without a rate. */
export type ListedSite = Omit<Site, 'rate'> & { rate?: number };

/** A station that was rebuilt or surveyed again is seldom further from its old position. */
const SAME_STATION_METRES = 2000;

/** Gathers rows into sites: one for each id and position. */
export class SiteGatherer {
  private readonly byKey = new Map<string, ListedSite>();
  private readonly merged = new Set<ListedSite>();
  private readonly disagreeing = new Set<ListedSite>();
  private readonly aliases = new Map<ListedSite, string[]>();

  /** An empty id stands for none. `aliases` are the row's other ids and names. */
  add(site: ListedSite, aliases: string[]): void {
    // Seven decimals are a centimetre: programs differ in how many more they print.
    const key = `${Math.round(site.lat * 1e7)} ${Math.round(site.lon * 1e7)} ${site.id || this.byKey.size}`;
    const earlier = this.byKey.get(key);
    if (!earlier) {
      this.aliases.set(site, aliases);
      this.byKey.set(key, site);
      if (this.byKey.size > LIMITS.sites) throw tooManySites();
      return;
    }
    this.merged.add(earlier);
    this.aliases.get(earlier)?.push(...aliases);
    for (const field of QUANTITY_FIELDS) {
      if (site[field] === undefined) continue;
      earlier[field] ??= site[field];
      if (earlier[field] !== site[field]) this.disagreeing.add(earlier);
    }
  }

  /** The sites, each with an id of its own that is not `baseId`. */
  finish(
    findings: Findings,
    baseId?: string,
  ): { sites: ListedSite[]; madeUpIds: Set<string>; aliases: Map<string, string[]> } {
    const sites = [...this.byKey.values()];
    const idsOf = (group: Set<ListedSite>): string[] => [...group].map(({ id }) => quote(id));
    findings.warnAbout(
      idsOf(this.merged),
      'site',
      (count) => `Merged the duplicate rows, with the same id and position, of ${count}`,
    );
    findings.warnAbout(
      idsOf(this.disagreeing),
      'site',
      (count) => `Kept the first value where the repeated rows of ${count} disagree`,
    );
    warnOfFarDuplicates(sites, findings);
    const taken = new Set([baseId, ...sites.map(({ id }) => id)]);
    const lastNumbers = new Map(baseId === undefined ? [] : [[baseId, 1]]);
    const [renamed, named]: string[][] = [[], []];
    for (const [index, site] of sites.entries()) {
      const stem = site.id || `Site ${index + 1}`;
      const lastNumber = lastNumbers.get(stem) ?? (!site.id && taken.has(stem) ? 1 : 0);
      let number = lastNumber + 1;
      while (number > 1 && taken.has(`${stem} (${number})`)) number++;
      const id = number > 1 ? `${stem} (${number})` : stem;
      if (id !== site.id) (site.id ? renamed : named).push(id);
      if (site.id) lastNumbers.set(stem, number);
      site.id = id;
      taken.add(id);
    }
    findings.warnAbout(
      renamed.map(quote),
      'site',
      (count) => `Renamed ${count} whose id is a duplicate of one at another position`,
    );
    findings.warnAbout(named.map(quote), 'site', (count) => `Made up ids for ${count} that had none`, 'columns');
    const aliases = new Map(sites.map((site) => [site.id, this.aliases.get(site) ?? []]));
    return { sites, madeUpIds: new Set(named), aliases };
  }
}

function warnOfFarDuplicates(sites: ListedSite[], findings: Findings): void {
  const firsts = new Map<string, ListedSite>();
  const furthest = new Map<string, number>();
  for (const site of sites.filter(({ id }) => id)) {
    const first = firsts.get(site.id);
    if (!first) firsts.set(site.id, site);
    const metres = first ? geodesicMetres(first, site) : 0;
    if (metres > (furthest.get(site.id) ?? SAME_STATION_METRES)) furthest.set(site.id, metres);
  }
  findings.warnAbout(
    [...furthest].map(([id, metres]) => `${quote(id)} (${formatDistance(metres)} apart)`),
    'id',
    (count) => `A position may be mistyped, since ${count} came at places far apart`,
  );
}
