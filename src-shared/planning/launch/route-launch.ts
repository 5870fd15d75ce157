import { sumOf } from '../../common/lists';
import type { Site } from '../../mission/schema';
import { objectiveScale } from '../../mission/traffic';
import { hasCalendar, sortieOutOfHours } from '../../plan/calendar';
import { staysPut } from '../../plan/ferries';
import { replayRoutes } from '../../plan/replay';
import type { Route, Stop } from '../../plan/schema';
import { startUpOf, type StartUp } from '../../plan/start-peak';
import { Launcher, type LaunchSetting } from './launcher';

/** How many places in the lap are tried for time 0, and how many stops all trials together may replay. */
const MOST_PHASES = 48;
const MOST_STOPS_TRIED = 120_000;
const MOST_OPENING_CALLS = 64;
/** A start this close to the settled peak needs no search. */
const AS_SETTLED = 1 + 1e-9;
/** Opening calls must gain this share, to be worth the operator's trouble. */
const GAIN = 1e-3;

/** A route with the offsets that its launch leads to. */
export interface RouteLaunch {
  route: Route;
  launch: Stop[][];
  startUp: StartUp;
  /** Its first departure. */
  begins: number;
}

interface Choice {
  /** Seconds by which the route's times move. */
  delay: number;
  /** Sites to empty first, the most pressing first. */
  opening: Site[];
  /** Whether a ferry may join a sortie part of the way through. */
  cutsIn: boolean;
}

/** `ferries` are those of the route that get a launch. The others wait for their offsets. */
function launchBy(
  setting: LaunchSetting,
  given: Route,
  { delay, opening, cutsIn }: Choice,
  ferries: number,
): RouteLaunch {
  const { mission, sites } = setting;
  const launchers = given.offsets.map(() => new Launcher(setting, given));
  const stopAt = new Map(opening.length > 0 ? given.stops.map((stop) => [stop.site, stop]) : []);
  for (const site of opening) {
    const first = launchers.reduce((soonest, other) => (other.time < soonest.time ? other : soonest));
    first.empty(stopAt.get(site.id) ?? given.stops[0], site);
  }
  const { period, offsets } = given;
  const joined = launchers.map((launcher, ferry) => {
    const isLaunched = (ferry * ferries) % offsets.length < ferries;
    const offset = offsets[ferry] + delay - period * Math.floor((offsets[ferry] + delay) / period);
    return isLaunched || opening.length > 0 ? launcher.join(offset, cutsIn) : { stops: [], offset };
  });
  const isAsGiven = joined.every(({ offset }, ferry) => offset === offsets[ferry]);
  const route = isAsGiven ? given : { ...given, offsets: joined.map(({ offset }) => offset) };
  const launch = joined.map(({ stops }) => stops);
  const departures = joined.map(({ stops, offset }) =>
    stops.length > 0 ? stops[0].arrive + stops[0].dwell : offset + given.stops[0].arrive + given.stops[0].dwell,
  );
  return { route, launch, startUp: startUpOf(mission, sites, route, launch), begins: Math.min(...departures) };
}

/** With working hours a route can move only by whole days or weeks. Elsewhere time 0 may fall anywhere in the lap. */
function phasesOf({ shifts }: LaunchSetting, { period, offsets }: Route, most: number): number[] {
  const span = period / offsets.length;
  const step = shifts ? shifts.cycle * Math.ceil(span / shifts.cycle / most) : span / most;
  return Array.from({ length: Math.max(1, Math.round(span / step)) }, (_, phase) => -phase * step);
}

/** The sites that start part full and pass the settled peak, by how soon they do. */
function pressingSites({ mission }: LaunchSetting, { peaks }: StartUp, settled: number): Site[] {
  const ceilingOf = (site: Site): number =>
    Math.min(site.capacity ?? Infinity, settled / objectiveScale(site, mission.objective));
  const secondsLeft = (site: Site): number => ((site.capacity ?? ceilingOf(site)) - (site.level ?? 0)) / site.rate;
  return [...peaks]
    .filter(([site, peak]) => site.level && site.rate > 0 && peak > ceilingOf(site) * AS_SETTLED)
    .map(([site]) => site)
    .sort((a, b) => secondsLeft(a) - secondsLeft(b))
    .slice(0, MOST_OPENING_CALLS);
}

/**
 * The launch that keeps a route's buffers lowest. `delays` are the moves of its times that begin it as planned, of
 * which the one that sets out soonest is taken. `start` is as for `Shifts`.
 */
export function launchRoute(
  setting: LaunchSetting,
  route: Route,
  { delays, ferries, start }: { delays: number[]; ferries: number; start?: number },
): RouteLaunch {
  const { mission, sites } = setting;
  if (staysPut(route)) return { route, launch: [[]], startUp: startUpOf(mission, sites, route, []), begins: 0 };
  const attempt = (choice: Choice): RouteLaunch => launchBy(setting, route, choice, ferries);
  const isAllowed = ({ startUp, ...itinerary }: RouteLaunch): boolean =>
    !startUp.meets &&
    startUp.heaviestSortie <= (mission.fleet.storage ?? Infinity) &&
    !sortieOutOfHours(mission, { routes: [itinerary.route], launch: itinerary.launch }, start);

  // A crew would rather make whole sorties, as its calendar has them.
  const waysIn = hasCalendar(mission) ? [false, true] : [true];
  const plain = delays.map((delay) => ({ delay, ...attempt({ delay, opening: [], cutsIn: waysIn[0] }) }));
  const asPlanned = plain.reduce((soonest, other) => (other.begins < soonest.begins - 1 ? other : soonest));
  const trials = Math.floor(MOST_STOPS_TRIED / (route.stops.length * route.offsets.length));
  const hasLevels = [...asPlanned.startUp.peaks.keys()].some(({ level }) => level);
  const needsNoSearch = !hasLevels && route.offsets.length === 1 && !hasCalendar(mission);
  if (needsNoSearch || (trials < 2 && isAllowed(asPlanned))) return asPlanned;

  const own = [...asPlanned.startUp.peaks.keys()];
  const settled = mission.fillLimit ?? replayRoutes({ ...mission, sites: own }, [route]).objective;
  // Several buffers may start above anything that a launch can reach, so each one's excess counts.
  const excessOf = ({ startUp: { peaks } }: RouteLaunch): number =>
    sumOf([...peaks], ([site, peak]) => Math.max(0, peak * objectiveScale(site, mission.objective) - settled));
  const costOf = (launched: RouteLaunch): number =>
    isAllowed(launched) ? launched.startUp.objective + excessOf(launched) / own.length : Infinity;

  let [best, least]: [RouteLaunch, number] = [asPlanned, costOf(asPlanned)];
  const pressing = pressingSites(setting, asPlanned.startUp, settled);
  if (least <= settled * AS_SETTLED && pressing.length === 0) return best;
  const counts = [0];
  for (let count = 1; count < 2 * pressing.length; count *= 2) counts.push(count);
  const most = Math.floor(trials / (counts.length * waysIn.length));
  const phases = phasesOf(setting, route, Math.max(1, Math.min(MOST_PHASES, most)));
  const choices = counts.flatMap((count) =>
    waysIn.flatMap((cutsIn) =>
      phases.map((phase) => ({ delay: asPlanned.delay + phase, opening: pressing.slice(0, count), cutsIn })),
    ),
  );
  for (const choice of choices) {
    const launched = attempt(choice);
    const cost = costOf(launched);
    if (cost < least * (1 - GAIN)) [best, least] = [launched, cost];
  }
  return least < Infinity ? best : unlaunched(setting, route, asPlanned.delay);
}

/** A backlog can fill a ferry on any first sortie. Then each waits for its offset, and carries what it can. */
function unlaunched({ mission, sites }: LaunchSetting, given: Route, delay: number): RouteLaunch {
  const offsets = given.offsets.map((offset) => offset + delay + (offset + delay < 0 ? given.period : 0));
  const route = { ...given, offsets };
  return { route, launch: offsets.map(() => []), startUp: startUpOf(mission, sites, route, []), begins: 0 };
}
