import { readdir } from 'node:fs/promises';
import { extname } from 'node:path';
import { listSome } from '@shared/common/text';

const FERRY_FILE = /^ferry-\d+(?:-sortie-\d+|-(?:launch|catch-up)(?:-\d+)?)?\.\w+$/;
const DATED_FILE = /^(\d{4}-\d\d-\d\d)-\d{4}-ferry-\d+(?:_\d+)?\.\w+$/;
/** It belongs with `.waypoints` files. */
const FENCE_FILE = /^ferry-\d+-fence\.txt$/;

/**
 * A warning if the folder also holds ferries' files of an earlier export, which someone could load by mistake. Dated
 * files count only within `dates`, the first and last of this export, since a folder may well gather week after week.
 */
export async function leftoverWarning(
  folder: string,
  written: string[],
  dates?: string[],
): Promise<string | undefined> {
  const [names, extensions] = [new Set(written), new Set(written.map((name) => extname(name)))];
  const present = await readdir(folder).catch(() => []);
  const isOfDates = (name: string): boolean => {
    const date = DATED_FILE.exec(name)?.[1];
    return date !== undefined && (!dates || (date >= dates[0] && date <= dates[1]));
  };
  const isOfKind = (name: string): boolean =>
    FENCE_FILE.test(name)
      ? extensions.has('.waypoints') && !dates
      : (FERRY_FILE.test(name) || isOfDates(name)) && extensions.has(extname(name));
  const leftovers = present.filter((name) => isOfKind(name) && !names.has(name));
  if (leftovers.length === 0) return undefined;
  return `The folder also holds ${listSome(leftovers)} from an earlier export: no part of this plan.`;
}
