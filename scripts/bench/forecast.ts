/** The forecast engine, and a year-old operation in the real window. The argument `engine` or `window` runs just that. */
import { Application } from '../../e2e/support/application';
import { formatCount, formatDuration, SECONDS_PER } from '../../src-shared/common/format';
import { Random } from '../../src-shared/common/random';
import type { ForecastEvent } from '../../src-shared/forecast/events';
import { Forecast } from '../../src-shared/forecast/forecast';
import { generateMission } from '../../src-shared/mission/generate';
import { SAMPLES } from '../../src-shared/mission/samples/samples';
import type { Mission } from '../../src-shared/mission/schema';
import { withSites } from '../../src-shared/mission/with-sites';
import { resilienceOf } from '../../src-shared/operation/resilience';
import { situationAt } from '../../src-shared/operation/situation';
import { TimeZone } from '../../src-shared/common/time/zones';
import type { Plan } from '../../src-shared/plan/schema';
import { planMission } from '../../src-shared/planning/plan';
import { prepareTests } from '../prepare-tests';
import { timeChoosing, timeOperation, type Timing } from './window/operation';

const MONTH = 30 * SECONDS_PER.day;
const YEAR = 365 * SECONDS_PER.day;
const LOG_ENTRIES = 100_000;
const RUNS = 5;
const WINDOW_RUNS = 5;
const FRAMES = 100;
const SETTINGS = { threshold: 0.9, reportWithin: 3600 };

interface Planned {
  mission: Mission;
  plan: Plan;
}

/** Three ferries on a tour, with buffers twice as large as it needs. */
async function planned(sites: number, hasBase = false): Promise<Planned> {
  const mission = generateMission({ sites, seed: 1, fleet: { count: 3, linkRate: 2000 * sites, headroom: 0.1 } });
  if (hasBase) mission.base = { ...mission.sites[0], id: 'Base' };
  const outcome = await planMission(mission, { planner: 'tour', iterations: 1 });
  if (outcome.kind !== 'planned') throw new Error(outcome.reason);
  const peaks = new Forecast(mission, outcome.plan).summary(MONTH);
  return { mission: withSites(mission, (_, site) => ({ capacity: 2 * peaks[site].peak })), plan: outcome.plan };
}

/** Mostly calls and readings, with a delay in every fifty entries, and missed calls, outages and changes of rate. */
function logOf({ mission }: Planned, count: number, seconds: number): ForecastEvent[] {
  const random = new Random(2);
  return Array.from({ length: count }, (_, index): ForecastEvent => {
    const { id: site, rate, capacity = 0 } = mission.sites[random.below(mission.sites.length)];
    const [at, ferry, kind] = [
      Math.floor((seconds * index) / count),
      1 + random.below(mission.fleet.count),
      random.next(),
    ];
    if (kind < 0.6) return { type: 'call', at, ferry, site, bytes: Math.round(0.5 * capacity * random.next()) };
    if (kind < 0.95) return { type: 'reading', at, site, level: Math.round(0.5 * capacity * random.next()) };
    if (kind < 0.97) return { type: 'delay', at, ferry, seconds: random.below(600) };
    if (kind < 0.98) return { type: 'missed', at, ferry, site };
    return kind < 0.99
      ? { type: 'site-down', at, site, until: at + 7200 }
      : { type: 'rate', at, site, rate: rate * (0.9 + 0.2 * random.next()) };
  });
}

/** Milliseconds: the first run, which is cold, and the median, by the clock and of processor time. */
function timed(work: () => unknown): Record<string, number> {
  const runs = Array.from({ length: RUNS }, () => {
    const [began, used] = [performance.now(), process.cpuUsage()];
    work();
    const { user, system } = process.cpuUsage(used);
    return { clock: performance.now() - began, cpu: (user + system) / 1000 };
  });
  const median = (values: number[]): number => Math.round(values.toSorted((a, b) => a - b)[RUNS >> 1]);
  return {
    'first ms': Math.round(runs[0].clock),
    'median ms': median(runs.map(({ clock }) => clock)),
    'median CPU ms': median(runs.map(({ cpu }) => cpu)),
  };
}

async function openInWindow({ mission, plan }: Planned, events: ForecastEvent[]): Promise<Record<string, Timing>> {
  await prepareTests();
  const app = new Application();
  try {
    const page = await app.launch();
    await page.getByRole('button', { name: 'Plan again' }).waitFor({ timeout: 120_000 });
    const [missionId, now] = [await app.seed(mission), Date.now()];
    const id = await app.call('startOperation', missionId, mission, plan, now - 1000 * YEAR, SETTINGS, now);
    await app.call('addLogEntries', id, JSON.stringify(events.map((event) => ({ event, source: 'csv' }))), now);

    const { open, logCall } = await timeOperation(app, WINDOW_RUNS);
    await app.call('endOperation', id, Date.now());
    const choose = await timeChoosing(app, mission.name, SAMPLES[0].mission.name, WINDOW_RUNS);
    const entries = formatCount(events.length, 'entry', 'entries');
    return {
      [`open a year-old operation, ${entries}`]: choose,
      [`load the console into it, ${entries}`]: open,
      [`log a call, ${entries}`]: logCall,
    };
  } finally {
    await app.dispose();
  }
}

async function timeEngine(usual: Planned, yearLog: ForecastEvent[]): Promise<void> {
  const [based, large] = [await planned(1000, true), await planned(10_000)];
  const { mission, plan } = usual;
  const profiled = withSites(mission, (_, site) => ({
    profile: Array.from({ length: 24 }, (_, hour) => 2 + Math.sin((hour + site) / 4)),
  }));
  const monthLog = logOf(usual, LOG_ENTRIES / 12, MONTH);
  const yearText = JSON.stringify(yearLog);
  const open = (one: Planned): unknown =>
    situationAt(
      new Forecast(one.mission, one.plan, { events: JSON.parse(yearText) }),
      YEAR,
      SETTINGS,
      new TimeZone('UTC'),
    );
  const played = new Forecast(large.mission, large.plan);
  const frames = (step: number): unknown =>
    Array.from({ length: FRAMES }, (_, frame) => played.levelsAt(MONTH + frame * step).length);

  console.log(`1,000 sites, 3 ferries, a lap of ${formatDuration(plan.routes[0].period)}`);
  console.table({
    '30 days': timed(() => new Forecast(mission, plan).summary(MONTH)),
    '30 days, hourly profiles': timed(() => new Forecast(profiled, plan).summary(MONTH)),
    '30 days, a base': timed(() => new Forecast(based.mission, based.plan).summary(MONTH)),
    '30 days, 8,333 events': timed(() => new Forecast(mission, plan, { events: monthLog }).summary(MONTH)),
    '1,000 years': timed(() => new Forecast(mission, plan).summary(1000 * YEAR)),
    'a year, 100,000 entries, to alerts': timed(() => open(usual)),
    'the same, with a base': timed(() => open(based)),
    'longest delay and cost of each ferry': timed(() => resilienceOf(mission, plan)),
    '10,000 sites, 100 frames forwards': timed(() => frames(60)),
    '10,000 sites, 100 frames backwards': timed(() => frames(-60)),
  });
}

const usual = await planned(1000);
const yearLog = logOf(usual, LOG_ENTRIES, YEAR);
if (!process.argv.includes('window')) await timeEngine(usual, yearLog);
if (!process.argv.includes('engine'))
  console.table({
    ...(await openInWindow(usual, [])),
    ...(await openInWindow(usual, yearLog)),
  });
