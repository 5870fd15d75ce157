import { Option, type Command } from 'commander';
import { InputError } from '@shared/common/errors';
import { formatBytes, formatCount, formatDuration, formatPercent } from '@shared/common/format';
import { sumOf } from '@shared/common/lists';
import { parseDuration, parsePercent } from '@shared/common/units';
import { assess, DEFAULT_THRESHOLD, type Assessment } from '@shared/forecast/alerts/alerts';
import { LATEST_TIME } from '@shared/forecast/check-event';
import { Forecast } from '@shared/forecast/forecast';
import type { Mission } from '@shared/mission/schema';
import { DATE_ORDERS } from '@shared/operation/time/read';
import { startedAt } from '@shared/planning/launch/launch';
import type { EventFlags } from '../load-events';
import { loadMission } from '../load-mission';
import { loadPlan } from '../load-plan';
import { type MissionFlags, withMissionFlags } from '../mission-flags';
import { asOption, isoTime, positiveQuantity, quantity, timeZone } from '../option-parsers';
import { examples, print, printJson } from '../output';

interface ForecastFlags extends MissionFlags, EventFlags {
  until: number;
  events?: string;
  threshold?: number;
  json?: boolean;
}

const SITES_SHOWN = 10;

const horizon = asOption((text) => {
  const seconds = quantity(parseDuration)(text);
  if (seconds > LATEST_TIME) throw new InputError(`It can be at most ${LATEST_TIME.toExponential()} seconds.`);
  return seconds;
});

export function register(program: Command): void {
  const command = program
    .command('forecast')
    .description('forecast every buffer from the start of a plan, with what has been reported')
    .argument('<mission>', 'a mission or a site list')
    .argument('<plan>', 'a plan for it, in JSON')
    .requiredOption('--until <seconds>', 'where the forecast ends; takes units, as in 30d', horizon)
    .option('--events <file>', 'events in JSON, or a log in CSV')
    .option(
      '--start <time>',
      'the date and time of time 0, which profiles and working hours depend on (default: 00:00 UTC)',
      isoTime,
    )
    .option('--threshold <fill>', 'alert when a buffer passes this fill (default: 90%)', positiveQuantity(parsePercent))
    .option(
      '--time-zone <name>',
      'the zone of a CSV log’s times that name none (default: the mission’s, or UTC)',
      timeZone,
    )
    .addOption(
      new Option('--date-order <order>', 'how to read a date such as 03/04/2027 in a CSV log').choices(DATE_ORDERS),
    )
    .option('--json', 'print the result in JSON')
    .addHelpText('after', examples('forecast mission.json plan.json --until 7d --events events.json'));
  withMissionFlags(command).action(forecast);
}

async function forecast(missionPath: string, planPath: string, flags: ForecastFlags): Promise<void> {
  const { until, start, threshold = DEFAULT_THRESHOLD } = flags;
  const mission = await loadMission(missionPath, flags);
  const planned = await loadPlan(planPath, mission);
  const plan = start === undefined ? planned : startedAt(mission, planned, start);
  const { loadEvents } = await import('../load-events');
  const events = flags.events === undefined ? [] : await loadEvents(flags.events, mission, plan, flags);
  const clock = (time: number): string => {
    const date = new Date((start ?? NaN) + Math.round(time) * 1000);
    return Number.isNaN(date.getTime()) ? formatDuration(time) : date.toISOString().replace('.000', '');
  };
  const assessment = assess(new Forecast(mission, plan, { events, start }), { until, threshold, clock });
  if (!flags.json) return print(summarise(mission, assessment, until, clock));
  printJson({
    sites: assessment.outlook.map(({ id, level, peak, overflowAt, lost, produced, collected, corrected }) => {
      return { id, level, peak, overflowAt, lost, produced, collected, corrected };
    }),
    alerts: assessment.alerts.map(({ kind, severity, sites, at, title, detail, advice, ferry, bytes }) => {
      return { kind, severity, site: sites.at(0), at, message: `${title}. ${detail} ${advice}`, sites, ferry, bytes };
    }),
  });
}

function summarise(
  mission: Mission,
  { outlook, alerts }: Assessment,
  until: number,
  clock: (time: number) => string,
): string {
  const total = (field: 'produced' | 'collected' | 'level' | 'lost'): string =>
    formatBytes(sumOf(outlook, (site) => site[field]));
  const sites = outlook
    .map((site, index) => ({ ...site, fill: site.peak / (mission.sites[index].capacity ?? Infinity) }))
    .sort((a, b) => b.lost - a.lost || b.fill - a.fill || b.peak - a.peak);
  const rows = sites.slice(0, SITES_SHOWN).map(({ id, level, peak, fill, lost, overflowAt }) => {
    const loss = overflowAt === null ? '' : `, loses ${formatBytes(lost)} from ${clock(overflowAt)}`;
    return `  ${id}: ends at ${formatBytes(level)}, peaks at ${formatBytes(peak)}${fill > 0 ? ` (${formatPercent(fill)})` : ''}${loss}`;
  });
  return [
    `Over ${formatDuration(until)}: ${total('produced')} produced, ${total('collected')} collected, ${total('level')} waiting, ${total('lost')} lost.`,
    ...rows,
    ...(sites.length > SITES_SHOWN
      ? [`  and ${formatCount(sites.length - SITES_SHOWN, 'more site')}; --json lists them all`]
      : []),
    ...alerts.map(({ severity, title, detail }) => `${severity}: ${title}. ${detail}`),
    ...(alerts.length === 0 ? ['No alerts.'] : []),
  ].join('\n');
}
