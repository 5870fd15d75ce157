import type { Command } from 'commander';
import { formatCount, formatPercent, formatRate } from '@shared/common/format';
import { quote } from '@shared/common/text';
import type { Mission } from '@shared/mission/schema';
import { assessStability, type Fix, type Stability } from '@shared/mission/stability';
import { loadMission } from '../load-mission';
import { type MissionFlags, withMissionFlags } from '../mission-flags';
import { examples, EXIT, print, printJson, report, warn } from '../output';

function describeFix(fix: Fix): string {
  if (fix.kind === 'ferries') return `Use ${formatCount(fix.count, 'ferry', 'ferries')}.`;
  if (fix.kind === 'link-rate') return `Raise the link rate to ${formatRate(fix.linkRate)}.`;
  return `Lower the rate of ${quote(fix.site)} to ${formatRate(fix.rate)}.`;
}

function summarise({ sites, fleet }: Mission, { stable, utilisation, reasons, fixes }: Stability): string {
  const ferries = formatCount(fleet.count, 'ferry', 'ferries');
  if (stable) {
    const load =
      fleet.linkRate === undefined
        ? 'With no link rate, transfers take no time.'
        : `Transfers take ${formatPercent(utilisation)} of the fleet's time.`;
    return `Stable: ${ferries} can keep up with ${formatCount(sites.length, 'site')}. ${load}`;
  }
  const advice =
    fixes.length > 0 ? [fixes.length > 1 ? 'Any one of these makes it stable:' : 'This makes it stable:'] : [];
  return [
    'Unstable: buffers grow without limit, whatever the plan.',
    ...reasons,
    ...advice,
    ...fixes.map((fix) => `  ${describeFix(fix)}`),
  ].join('\n');
}

export function register(program: Command): void {
  const command = program
    .command('check')
    .summary('say whether the fleet can keep up with the sites')
    .description(
      "Says whether the fleet's links can keep up with the sites, and what would fix it if not. Exits with 3 when unstable.",
    )
    .argument('<mission>', 'a mission or a site list')
    .option('--json', 'print { stable, utilisation, reasons }')
    .addHelpText(
      'after',
      examples('check mission.json', 'check stations.csv --rate 40MB/day --ferries 2 --link-rate 250kbit/s --json'),
    );
  withMissionFlags(command).action(async (file: string, flags: MissionFlags & { json?: boolean }) => {
    const mission = await loadMission(file, flags);
    const stability = assessStability(mission);
    const { stable, utilisation, reasons, warning } = stability;
    if (warning) warn(warning);
    if (flags.json) printJson({ stable, utilisation, reasons });
    else print(summarise(mission, stability));
    if (stable) return;
    if (flags.json) report(`The mission is unstable, so no plan exists. ${reasons.join(' ')}`);
    process.exitCode = EXIT.infeasible;
  });
}
