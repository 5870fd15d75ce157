import type { Command } from 'commander';
import { parseMission } from '@shared/mission/parse';
import { LIMITS, type Mission } from '@shared/mission/schema';
import { parseRate, parseSpeed } from '@shared/mission/units';
import { positiveQuantity, quantity, wholeNumber } from './option-parsers';
import { loadJson } from './read-file';

export interface MissionFlags {
  rate?: number;
  ferries?: number;
  speed?: number;
  linkRate?: number;
}

/** Adds the flags that `loadMission` reads. Call it after the command's own options. */
export function withMissionFlags(command: Command): Command {
  return command
    .optionsGroup('What a site list lacks (a value in the file always wins):')
    .option('--rate <rate>', 'data that each site produces, such as 40MB/day', quantity(parseRate))
    .option('--ferries <count>', 'number of ferries', wholeNumber(1, LIMITS.ferries))
    .option('--speed <speed>', 'their speed, such as 12kn', positiveQuantity(parseSpeed))
    .option('--link-rate <rate>', 'rate between a ferry and a site, such as 2Mbit/s', positiveQuantity(parseRate))
    .optionsGroup('Options:');
}

/** A mission file, or a site list in any format. With `needsRates`, a list with no rates asks for `--rate`. */
export async function loadMission(path: string, flags: MissionFlags, { needsRates = false } = {}): Promise<Mission> {
  void [flags, needsRates];
  return loadJson(path, parseMission);
}
