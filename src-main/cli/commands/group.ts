import type { Command } from 'commander';
import { formatCount } from '@shared/common/format';
import { sumOf } from '@shared/common/lists';
import { parseDistance } from '@shared/common/units';
import { groupMission, ungroupMission } from '@shared/mission/radio/groups';
import { loadMission } from '../load-mission';
import { type MissionFlags, withMissionFlags } from '../mission-flags';
import { quantity } from '../option-parsers';
import { CommandError, examples, EXIT, printJson, report } from '../output';

interface GroupFlags extends MissionFlags {
  range?: number;
  gateway?: string[];
  undo?: boolean;
}

async function group(file: string, { range, gateway, undo, ...flags }: GroupFlags): Promise<void> {
  if (undo ? range !== undefined || gateway : range === undefined) {
    throw new CommandError('Give --range to group the sites, or --undo alone to restore them.', EXIT.usage);
  }
  const mission = await loadMission(file, flags);
  if (range === undefined) return printJson(ungroupMission(mission));

  const grouped = groupMission(mission, range, gateway);
  const groups = grouped.sites.filter((site) => site.members);
  const members = sumOf(groups, (site) => site.members?.length ?? 0);
  report(
    groups.length === 0
      ? 'No two sites are within range of each other.'
      : `${formatCount(members, 'site')} form ${formatCount(groups.length, 'radio group')}, which leaves ${formatCount(grouped.sites.length, 'site')}.`,
  );
  printJson(grouped);
}

export function register(program: Command): void {
  const command = program
    .command('group')
    .description('print a mission with each radio-connected group as one site')
    .argument('<mission>', 'a mission or a site list')
    .option('--range <metres>', 'how far a radio reaches, such as 800 or 2.5km', quantity(parseDistance))
    .option(
      '--gateway <site>',
      'where ferries call for its group, in place of the busiest site; may be repeated',
      (site: string, earlier: string[] = []) => [...earlier, site],
    )
    .option('--undo', 'restore the original sites of a grouped mission')
    .addHelpText('after', examples('group mission.json --range 2km > grouped.json', 'group grouped.json --undo'));
  withMissionFlags(command).action(group);
}
