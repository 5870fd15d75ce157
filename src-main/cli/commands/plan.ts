import { Option, type Command } from 'commander';
import { formatObjective } from '@shared/common/format';
import { parseDuration } from '@shared/common/units';
import type { Mission } from '@shared/mission/schema';
import { DEFAULT_SECONDS, PLANNER_NAMES, type PlanOptions, type PlanProgress } from '@shared/planning/planner/options';
import { firstInterruption } from '../interruption';
import { loadMission } from '../load-mission';
import { type MissionFlags, withMissionFlags } from '../mission-flags';
import { positiveQuantity, wholeNumber } from '../option-parsers';
import { CommandError, examples, EXIT, print, printJson } from '../output';

type PlanFlags = MissionFlags & PlanOptions & { json?: boolean };

const CLEAR_LINE = '\r\x1b[K';

export function register(program: Command): void {
  const command = program
    .command('plan')
    .description('plan routes that keep the largest buffer low, or the least travel within a fill limit')
    .argument('<mission>', 'a mission or a site list')
    .option('--json', 'print the plan file instead of a summary')
    .addOption(new Option('--planner <name>', 'how to plan').choices(PLANNER_NAMES).default('best'))
    .option('--seconds <time>', `time allowed (default: ${DEFAULT_SECONDS})`, positiveQuantity(parseDuration))
    .addOption(
      new Option('--iterations <count>', 'work allowed instead of time: the same plan on any machine; try 200000')
        .argParser(wholeNumber())
        .conflicts('seconds'),
    )
    .option('--seed <number>', 'starts the random choices (default: 1)', wholeNumber(Number.MIN_SAFE_INTEGER))
    .option('--max-stops <count>', 'the most stops in one route', wholeNumber())
    .option('--separate-routes', 'give each ferry its own route (best only)')
    .addHelpText(
      'after',
      examples('plan mission.json --json > plan.json', 'plan stations.csv --rate 40MB/day --ferries 3 --planner tour'),
    );
  withMissionFlags(command).action(plan);
}

async function plan(path: string, flags: PlanFlags): Promise<void> {
  const { planner, seconds, iterations, seed, maxStops, separateRoutes } = flags;
  if (separateRoutes && planner !== 'best')
    throw new CommandError('--separate-routes needs --planner best.', EXIT.usage);
  const mission = await loadMission(path, flags, { needsRates: true });
  const { runPlanner } = await import('../../planner/run');
  // The first Ctrl+C keeps the best plan so far.
  const signal = firstInterruption();
  const onProgress = process.stderr.isTTY
    ? (progress: PlanProgress): void => showProgress(mission, progress)
    : undefined;
  const outcome = await runPlanner(
    mission,
    { planner, seconds, iterations, seed, maxStops, separateRoutes },
    { signal, startedAt: performance.timeOrigin, onProgress },
  );
  if (onProgress) process.stderr.write(CLEAR_LINE);
  if (outcome.kind !== 'planned') throw new CommandError(outcome.reason, EXIT.infeasible);
  if (flags.json) return printJson(outcome.plan);
  const { summarisePlan } = await import('../plan-summary');
  print(summarisePlan(mission, outcome.plan));
}

function showProgress(mission: Mission, { fraction, objective }: PlanProgress): void {
  const best = objective === undefined ? '' : `, best so far ${formatObjective(objective, mission.objective)}`;
  process.stderr.write(`${CLEAR_LINE}Planning: ${Math.round(fraction * 100)}%${best}`);
}
