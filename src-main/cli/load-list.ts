import { parse } from 'node:path';
import { InputError, messageOf } from '@shared/errors';
import { readMatrix } from '@shared/formats/read/matrix';
import { NeedsAnswer, type Remark } from '@shared/formats/read/options';
import { type Contents, inspectFile } from '@shared/formats/read/read';
import { checkEncoding } from '@shared/formats/read/text';
import { DEFAULT_FLEET, planUpdate, withRates } from '@shared/formats/read/update';
import { parseUtmZone } from '@shared/geo/grid';
import { formatCount, formatSpeed } from '@shared/mission/format';
import { applyPatch } from '@shared/mission/patch';
import { placesOf } from '@shared/mission/places';
import { listSome, quote } from '@shared/mission/quote';
import { checkMissionRules } from '@shared/mission/rules';
import type { Mission } from '@shared/mission/schema';
import { type MissionFlags, readOptionsOf, REMEDY_FLAGS } from './mission-flags';
import { CommandError, EXIT, report, warn } from './output';
import { aboutFile, readBytes } from './read-file';

function withFlag({ message, remedy }: Remark, flags = REMEDY_FLAGS): string {
  return remedy ? `${message} (See ${flags[remedy]}.)` : message;
}

/** These two are checked here, since their libraries load only with the readers. */
function checkFlags({ utmZone, encoding }: MissionFlags): void {
  try {
    if (utmZone !== undefined) parseUtmZone(utmZone);
    if (encoding !== undefined) checkEncoding(encoding);
  } catch (error) {
    throw new CommandError(messageOf(error), EXIT.usage);
  }
}

export function readList(bytes: Uint8Array, flags: MissionFlags): Contents {
  checkFlags(flags);
  const { contents, warnings, fault } = inspectFile(bytes, readOptionsOf(flags));
  if (fault) throw new InputError(withFlag(fault));
  for (const warning of warnings) warn(withFlag(warning));
  return contents;
}

function warnOfMissingRates(unrated: string[], total: number, flags: MissionFlags): void {
  if (unrated.length === 0 || flags.rate !== undefined) return;
  const which = unrated.length === total ? '' : ` (${listSome(unrated.map(quote))})`;
  warn(
    `The file gives no rate for ${formatCount(unrated.length, 'site')}${which}, so the rate is 0. Set one with --rate, such as --rate 40MB/day.`,
  );
}

export function missionFromList(
  { sites, base }: Contents,
  path: string,
  flags: MissionFlags,
  needsRates: boolean,
): Mission {
  if (
    needsRates &&
    flags.rate === undefined &&
    sites.every(({ rate, inboundRate }) => rate === undefined && !inboundRate)
  ) {
    throw new InputError('No site has a rate. Give one with --rate, such as --rate 40MB/day.');
  }
  warnOfMissingRates(
    sites.filter(({ rate }) => rate === undefined).map(({ id }) => id),
    sites.length,
    flags,
  );
  const { ferries: count = DEFAULT_FLEET.count, speed = DEFAULT_FLEET.speed, linkRate } = flags;
  if (flags.ferries === undefined) warn('The fleet is one ferry. Set its size with --ferries.');
  if (flags.speed === undefined) warn(`The speed is ${formatSpeed(speed)}. Set it with --speed.`);
  const name = path === '-' ? 'Imported sites' : parse(path).name;
  return {
    format: 'ferrydeck-mission',
    version: 1,
    name,
    fleet: { count, speed, ...(linkRate && { linkRate }) },
    ...(base && { base }),
    sites: withRates(sites, flags.rate),
  };
}

export async function withDistances(mission: Mission, path: string, flags: MissionFlags): Promise<Mission> {
  if (mission.distances) {
    warn('--distances is ignored: the mission has its own.');
    return mission;
  }
  const remedies = { ...REMEDY_FLAGS, units: '--distance-unit' };
  return aboutFile(path, async () => {
    const ids = placesOf(mission).map(({ id }) => id);
    try {
      const { distances, warnings } = readMatrix(await readBytes(path), ids, {
        unit: flags.distanceUnit,
        decimal: flags.decimal,
      });
      for (const warning of warnings) warn(withFlag(warning, remedies));
      checkMissionRules({ ...mission, distances });
      return { ...mission, distances };
    } catch (error) {
      throw error instanceof NeedsAnswer ? new InputError(withFlag(error, remedies)) : error;
    }
  });
}

/** The mission with its sites updated from the list at `path`. What changed goes to standard error. */
export function updateMission(
  mission: Mission,
  path: string,
  flags: MissionFlags,
  removeAbsent: boolean,
): Promise<Mission> {
  return aboutFile(path, async () => {
    const list = readList(await readBytes(path), flags);
    const { patch, added, unrated, changed, unchanged, absent, base, warning } = planUpdate(mission, list, {
      removeAbsent,
      rate: flags.rate,
    });
    const updated = applyPatch(mission, patch).mission;
    warnOfMissingRates(unrated, list.sites.length, flags);
    if (warning) warn(warning);
    const tell = (verb: string, names: string[]): void =>
      report(`${verb} ${formatCount(names.length, 'site')}${names.length > 0 ? `: ${listSome(names, 20)}` : ''}`);
    tell(
      'Added',
      added.map(({ id }) => quote(id)),
    );
    tell(
      'Changed',
      changed.map(({ before, fields }) => `${quote(before.id)} (${fields.join(', ')})`),
    );
    tell(
      removeAbsent ? 'Removed' : 'Kept, though not in the list,',
      absent.map(({ id }) => quote(id)),
    );
    report(
      `Left ${formatCount(unchanged.length, 'site')} unchanged${base ? `, and set the base to ${quote(base.id)}` : ''}`,
    );
    return updated;
  });
}
