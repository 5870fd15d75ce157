import { formatCount } from '@shared/common/format';
import { listSome, quote } from '@shared/common/text';
import { planUpdate } from '@shared/formats/read/update';
import { applyPatch } from '@shared/mission/patch';
import type { Mission, Site } from '@shared/mission/schema';
import { aboutFile, readBytes } from '../files/read-file';
import { readList, warnOfMissingRates } from './load-list';
import type { MissionFlags } from './mission-flags';
import { report, warn } from './output';

function quotedIds(sites: Site[]): string[] {
  return sites.map(({ id }) => quote(id));
}

function reportSites(verb: string, names: string[]): void {
  report(`${verb} ${formatCount(names.length, 'site')}${names.length > 0 ? `: ${listSome(names, 20)}` : ''}`);
}

/** The mission with its sites updated from the list at `path`. What changed goes to standard error. */
export function updateMission(
  mission: Mission,
  path: string,
  flags: MissionFlags,
  removeAbsent: boolean,
): Promise<Mission> {
  return aboutFile(path, async () => {
    const list = await readList(await readBytes(path), flags);
    const { patch, added, unrated, changed, unchanged, absent, base, warning } = planUpdate(mission, list, {
      removeAbsent,
      rate: flags.rate,
    });
    const updated = applyPatch(mission, patch).mission;
    warnOfMissingRates(unrated, list.sites.length, flags);
    if (warning) warn(warning);
    const changes = changed.map(({ before, fields }) => `${quote(before.id)} (${fields.join(', ')})`);
    reportSites('Added', quotedIds(added));
    reportSites('Changed', changes);
    reportSites(removeAbsent ? 'Removed' : 'Kept, though not in the list,', quotedIds(absent));
    report(
      `Left ${formatCount(unchanged.length, 'site')} unchanged${base ? `, and set the base to ${quote(base.id)}` : ''}`,
    );
    return updated.builtInLand ? (await import('./add-land')).withLandFollowing(updated) : updated;
  });
}
