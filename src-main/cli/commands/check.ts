import type { Command } from 'commander';
import { formatCount, formatPercent, formatRate } from '@shared/common/format';
import { quote } from '@shared/common/text';
import type { Mission } from '@shared/mission/schema';
import { assessStability, type Fix, type Stability } from '@shared/mission/stability';
import { hasZones } from '@shared/mission/zones';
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

async function unreachableIn(mission: Mission): Promise<{ ids: string[]; why?: string }> {
  if (!hasZones(mission)) return { ids: [] };
  const { unreachablePlaces, whyUnreachable } = await import('@shared/travel/reachability');
  return { ids: unreachablePlaces(mission).map(({ id }) => id), why: whyUnreachable(mission) };
}

export function register(program: Command): void {
  const command = program
    .command('check')
    .summary('say whether the fleet can keep up with the sites')
    .description(
      "Says whether the fleet's links can keep up with the sites, whether every site can be reached, and what would fix it if not. Exits with 3 when unstable or out of reach.",
    )
    .argument('<mission>', 'a mission or a site list')
    .option('--json', 'print { stable, utilisation, reasons }, and any ids that are unreachable')
    .addHelpText(
      'after',
      examples('check mission.json', 'check stations.csv --rate 40MB/day --ferries 2 --link-rate 250kbit/s --json'),
    );
  withMissionFlags(command).action(async (file: string, flags: MissionFlags & { json?: boolean }) => {
    const mission = await loadMission(file, flags);
    const stability = assessStability(mission);
    const { stable, utilisation, reasons, warning } = stability;
    if (warning) warn(warning);
    const { ids, why } = await unreachableIn(mission);
    if (flags.json) printJson({ stable, utilisation, reasons, ...(why && { unreachable: ids }) });
    else print(summarise(mission, stability));
    if (flags.json && !stable) report(`The mission is unstable, so no plan exists. ${reasons.join(' ')}`);
    if (why)
      (flags.json ? report : print)(`No plan exists, as ${formatCount(ids.length, 'place')} cannot be reached. ${why}`);
    if (stable && !why) return;
    process.exitCode = EXIT.infeasible;
  });
}
