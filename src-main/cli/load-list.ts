import { parse } from 'node:path';
import { InputError, messageOf } from '@shared/common/errors';
import { formatCount, formatSpeed } from '@shared/common/format';
import { withModules } from '@shared/common/on-demand';
import { listSome, quote } from '@shared/common/text';
import { type Contents, inspectFile } from '@shared/formats/read/read';
import { checkEncoding } from '@shared/formats/read/text';
import { DEFAULT_FLEET, withRates } from '@shared/formats/read/update';
import { parseUtmZone } from '@shared/geo/grid';
import type { Mission } from '@shared/mission/schema';
import { withVersion } from '@shared/mission/version';
import { type MissionFlags, readOptionsOf, withFlag } from './mission-flags';
import { CommandError, EXIT, report, warn } from './output';

/** These are checked here, since their libraries load only with the readers. */
export async function checkFlags({ utmZone, crs, encoding }: MissionFlags): Promise<void> {
  try {
    if (utmZone !== undefined) parseUtmZone(utmZone);
    if (crs !== undefined) (await import('@shared/geo/systems/system')).parseSystem(crs);
    if (encoding !== undefined) checkEncoding(encoding);
  } catch (error) {
    throw new CommandError(messageOf(error), EXIT.usage);
  }
}

export async function readList(bytes: Uint8Array, flags: MissionFlags): Promise<Contents> {
  await checkFlags(flags);
  const { contents, guesses, warnings, fault } = await withModules(() => inspectFile(bytes, readOptionsOf(flags)));
  if (fault) throw new InputError(withFlag(fault));
  if (guesses.system) report(`Converted the positions from ${guesses.system}.`);
  for (const warning of warnings) warn(withFlag(warning));
  return contents;
}

export function warnOfMissingRates(unrated: string[], total: number, flags: MissionFlags): void {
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
  const unrated = sites.filter(({ rate }) => rate === undefined).map(({ id }) => id);
  warnOfMissingRates(unrated, sites.length, flags);
  const { ferries: count = DEFAULT_FLEET.count, speed = DEFAULT_FLEET.speed, linkRate } = flags;
  if (flags.ferries === undefined) warn('The fleet is one ferry. Set its size with --ferries.');
  if (flags.speed === undefined) warn(`The speed is ${formatSpeed(speed)}. Set it with --speed.`);
  const name = path === '-' ? 'Imported sites' : parse(path).name;
  return withVersion({
    format: 'ferrydeck-mission',
    version: 1,
    name,
    fleet: { count, speed, ...(linkRate && { linkRate }) },
    ...(base && { base }),
    sites: withRates(sites, flags.rate),
  });
}
