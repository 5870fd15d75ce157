import { readdir } from 'node:fs/promises';
import { extname } from 'node:path';
import { listSome } from '@shared/common/text';

const FERRY_FILE = /^ferry-\d+(?:-sortie-\d+|-(?:launch|catch-up)(?:-\d+)?)?\.\w+$/;
/** It belongs with `.waypoints` files. */
const FENCE_FILE = /^ferry-\d+-fence\.txt$/;

/** A warning if the folder also holds ferries' files of an earlier export, which someone could load by mistake. */
export async function leftoverWarning(folder: string, written: string[]): Promise<string | undefined> {
  const [names, extensions] = [new Set(written), new Set(written.map((name) => extname(name)))];
  const present = await readdir(folder).catch(() => []);
  const isOfKind = (name: string): boolean =>
    FENCE_FILE.test(name) ? extensions.has('.waypoints') : FERRY_FILE.test(name) && extensions.has(extname(name));
  const leftovers = present.filter((name) => isOfKind(name) && !names.has(name));
  if (leftovers.length === 0) return undefined;
  return `The folder also holds ${listSome(leftovers)} from an earlier export: no part of this plan.`;
}
