import { formatCount, formatRate, formatSpeed } from '@shared/common/format';
import { isRecord, parseJson } from '@shared/common/json';
import { parseMission } from '@shared/mission/parse';
import type { Mission } from '@shared/mission/schema';
import { aboutFile, readBytes } from '../files/read-file';
import { withCrewFlags } from './crew-flags';
import { withGroundFlags } from './ground-flags';
import { type MissionFlags, readOptionsOf, type ZonedMissionFlags } from './mission-flags';
import { warn } from './output';

/** A mission file in UTF-8, which is the common case and needs none of the readers. */
function plainMission(bytes: Uint8Array): Mission | undefined {
  if (!/^\s*\{\s*"format"\s*:\s*"ferrydeck-/.test(new TextDecoder().decode(bytes.subarray(0, 100)))) return undefined;
  const text = new TextDecoder().decode(bytes);
  const json = text.includes('\ufffd') ? undefined : parseJson(text);
  return isRecord(json) ? parseMission(json) : undefined;
}

/** Warns of the flags that a mission file overrules, and fills in its link rate if it has none. */
function completeMission(mission: Mission, flags: MissionFlags): Mission {
  const { count, speed, linkRate } = mission.fleet;
  const overruled = (flag: string, value: string): void => warn(`${flag} is ignored: the mission ${value}.`);
  if (flags.rate !== undefined) overruled('--rate', 'gives every site a rate');
  if ((flags.ferries ?? count) !== count) overruled('--ferries', `has ${formatCount(count, 'ferry', 'ferries')}`);
  if ((flags.speed ?? speed) !== speed) overruled('--speed', `has a speed of ${formatSpeed(speed)}`);
  if (linkRate && (flags.linkRate ?? linkRate) !== linkRate)
    overruled('--link-rate', `has a link rate of ${formatRate(linkRate)}`);
  const { units = {}, ...options } = readOptionsOf({
    ...flags,
    encoding: undefined,
    decimal: undefined,
    ...((flags.zones ?? flags.keepIn) && { crs: undefined }),
  });
  if ([...Object.values(units), ...Object.values(options)].some((value) => value !== undefined))
    warn('The flags for reading a site list are ignored: this is a mission file.');
  return linkRate || !flags.linkRate ? mission : { ...mission, fleet: { ...mission.fleet, linkRate: flags.linkRate } };
}

/** A mission file, or a site list in any format. With `needsRates`, a list with no rates asks for `--rate`. */
export async function loadMission(
  path: string,
  flags: ZonedMissionFlags,
  { needsRates = false } = {},
): Promise<Mission> {
  const mission = await aboutFile(path, async () => {
    const bytes = await readBytes(path);
    const plain = plainMission(bytes);
    if (plain) return completeMission(plain, flags);
    const { missionFromList, readList } = await import('./load-list');
    const contents = await readList(bytes, flags);
    return contents.mission
      ? completeMission(contents.mission, flags)
      : missionFromList(contents, path, flags, needsRates);
  });
  const measured =
    flags.distances === undefined
      ? mission
      : await (await import('./load-distances')).withDistances(mission, flags.distances, flags);
  return withGroundFlags(withCrewFlags(measured, flags), flags);
}
