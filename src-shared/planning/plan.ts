import type { Mission } from '../mission/schema';
import { hasZones } from '../mission/zones';
import { assessStability } from '../mission/stability';
import { hasCalendar } from '../plan/calendar';
import { keepsFillLimit } from '../plan/crew-faults';
import type { Plan } from '../plan/schema';
import { BestPlanner } from './best/plan-best';
import { RotaPlanner } from './best/plan-rota';
import { whyNoPlanExists } from './bounds/impossibility';
import { withLaunch } from './launch/launch';
import { PAPER_PLANNER_SHARE, type PaperPlannerName } from './paper/planners';
import type { PlanOptions, PlanOutcome, PlanProgress } from './planner/options';
import { impossible, type Proposal, type Refusal } from './planner/planner';
import { Standing } from './planner/standing';
import { Problem } from './problem/problem';
import { slowToTime } from './problem/walks';
import { concludeTask } from './threads/conclude-task';
import { Dispatcher } from './threads/dispatcher';
import { inlinePool, type Pool } from './threads/pool';

export interface PlanHost {
  /** Worker threads; without them the calling thread does the work. */
  pool?: Pool;
  /** The first entry turns to 1 to stop early, keeping the best plan so far. */
  stop?: Int32Array;
  /** Milliseconds since 1970 from which `seconds` counts; by default, now. */
  startedAt?: number;
  onProgress?: (progress: PlanProgress) => void;
  /** An earlier plan for a similar mission, for `best` to start from. */
  warmStart?: Plan;
}

const PROGRESS_MILLISECONDS = 200;
/** The opening round of `best` is a share of the run. From this length on, it is too long to wait for a first plan. */
const LONG_RUN_SECONDS = 30;

/** Plans a mission. Having no plan is an outcome, not an exception. */
export async function planMission(mission: Mission, options: PlanOptions, host: PlanHost = {}): Promise<PlanOutcome> {
  const { stop, startedAt = Date.now(), onProgress } = host;
  const problem = new Problem(mission);
  const standing = new Standing(options.planner);
  if (problem.size === 0) {
    const guarantee = 'No site has traffic, so none needs a call.';
    standing.consider({ kind: 'proposal', routes: [], objective: 0, guarantee });
    const outcome = standing.outcome();
    return outcome.kind === 'planned' ? { ...outcome, plan: withLaunch(mission, outcome.plan) } : outcome;
  }
  if (mission.fillLimit !== undefined && problem.weight.every((weight) => weight === 0)) {
    const reason =
      'No site that produces data has a capacity, so the fill limit says nothing. Give the sites capacities.';
    return { kind: 'unsuited', reason, forAnyFleet: true };
  }
  const { stable, reasons } = assessStability(mission);
  if (!stable) return impossible(`The mission is unstable. ${reasons.join(' ')}`);

  // Reports arrive in no fixed order, so they are kept apart from the standing that the result comes from.
  const shown = new Standing(options.planner);
  const report = (proposal: Proposal): void => shown.consider(proposal);
  const pool = host.pool ?? inlinePool(problem);
  const dispatcher = new Dispatcher({ pool, options, startedAt, stop, report, slowToEnd: slowToTime(problem) });
  const refusal = await prepare(problem, dispatcher, options);
  if (refusal) return refusal;
  let sent: Proposal | undefined;
  const sendProgress = (): void => {
    if (standing.best) shown.consider(standing.best);
    shown.raiseBound(standing.lowerBound);
    shown.tourObjective = standing.tourObjective;
    const plan = shown.plan();
    const isNew = shown.objective !== (sent?.objective ?? Infinity) || shown.best?.duty !== sent?.duty;
    onProgress?.({
      fraction: dispatcher.fractionUsed,
      elapsedSeconds: (Date.now() - startedAt) / 1000,
      objective: plan?.objective,
      lowerBound: plan?.lowerBound,
      plan: plan && isNew ? preview(mission, plan) : undefined,
    });
    sent = shown.best;
  };
  const ticker = onProgress && setInterval(sendProgress, PROGRESS_MILLISECONDS);
  try {
    const { planner, seed = 1 } = options;
    if (onProgress && needsPreview(mission, options)) {
      await dispatcher.round(0, [dispatcher.job('tour', { seed }, ({ answer }) => shown.consider(answer))]);
    }
    const Best = hasCalendar(mission) ? RotaPlanner : BestPlanner;
    if (planner === 'best') await new Best(problem, dispatcher, standing, options).run(host.warmStart);
    else await runPaperPlanner(planner, dispatcher, standing, seed);
  } finally {
    clearInterval(ticker);
  }
  return concludeRun(problem, dispatcher, standing.outcome());
}

/** Among zones a launch may need a chart, which the threads have already. */
async function concludeRun(problem: Problem, dispatcher: Dispatcher, found: PlanOutcome): Promise<PlanOutcome> {
  if (found.kind !== 'planned') return found;
  if (!hasZones(problem.mission)) return concludeTask({ problem }, found.plan);
  let outcome: PlanOutcome = found;
  await dispatcher.round(0, [dispatcher.job('conclude', found.plan, (concluded) => (outcome = concluded))]);
  return outcome;
}

/** A plan to show while the search goes on. Among zones its launch may need a chart, which only the threads have. */
function preview(mission: Mission, plan: Plan): Plan | undefined {
  if (!keepsFillLimit(mission, plan.objective)) return undefined;
  return hasZones(mission) ? plan : withLaunch(mission, plan);
}

/** Looks for a reason why there can be no plan. Among zones each thread needs a chart, so all make theirs at once. */
async function prepare(problem: Problem, dispatcher: Dispatcher, options: PlanOptions): Promise<Refusal | undefined> {
  if (!hasZones(problem.mission)) {
    const reason = whyNoPlanExists(problem, options.maxStops ?? Infinity);
    return reason === undefined ? undefined : impossible(reason);
  }
  let refusal: Refusal | undefined;
  const choosesBerths = options.planner === 'best';
  const jobs = Array.from({ length: dispatcher.poolSize }, (_, thread) =>
    dispatcher.job('chart', { explains: thread === 0, choosesBerths }, (found) => (refusal ??= found)),
  );
  await dispatcher.round(0, jobs);
  return refusal;
}

/** Whether to show a rough tour first. It puts the whole fleet on one route. */
function needsPreview({ fleet }: Mission, { planner, seconds = 0, separateRoutes }: PlanOptions): boolean {
  return planner === 'best' && seconds >= LONG_RUN_SECONDS && !(separateRoutes && fleet.count > 1);
}

async function runPaperPlanner(
  name: PaperPlannerName,
  dispatcher: Dispatcher,
  standing: Standing,
  seed: number,
): Promise<void> {
  await dispatcher.round(PAPER_PLANNER_SHARE, [
    dispatcher.job('planner', { name, seed }, (answer) => standing.consider(answer)),
  ]);
  if (name === 'tour' && standing.best) standing.tourObjective = standing.objective;
  if (!standing.best || standing.provenOptimal) return;
  await dispatcher.round(1, [dispatcher.job('bound', standing.objective, (bound) => standing.raiseBound(bound))]);
}
