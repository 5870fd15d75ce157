import type { Command } from 'commander';
import { loadMission, type MissionFlags, withMissionFlags } from '../load-mission';
import { examples, printJson } from '../output';

export function register(program: Command): void {
  const command = program
    .command('import')
    .description('print a site list as a mission, in JSON')
    .argument('<file>', 'a site list or a mission; - for standard input')
    .addHelpText('after', examples('import stations.csv --rate 40MB/day --ferries 3 > mission.json'));
  withMissionFlags(command).action(async (file: string, flags: MissionFlags) =>
    printJson(await loadMission(file, flags)),
  );
}
