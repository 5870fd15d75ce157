import type { Random } from '../../common/random';
import { hasCapacities } from '../../mission/traffic';
import { hasZones } from '../../mission/zones';
import { hasCalendar } from '../../plan/calendar';
import type { Route } from '../../plan/schema';
import { CatchUpBuilder } from './catch-up-builder';
import { AS_TIMED, isBetter, tryDraft, workingStarters, type Errand, type RecoveryDraft, type Trial } from './draft';
import { withRandomMove } from './moves';
import { withPaths } from './paths';
import type { Present } from './present';
import { Spots } from './spots';

/** How many of the sites in most danger catch-up calls may go to. */
const POOL = 200;
const MOST_GREEDY_ERRANDS = 128;
/** Fruitless tries, for each site and ferry, after which the search gives up. */
const PATIENCE = 60;
/** Some gains take two moves at once. */
const CHANCE_OF_ANOTHER_MOVE = 0.4;
/** A ferry's nearest stop on a long route is sought among about so many. */
const STOPS_TO_SAMPLE = 300;

type GreedyErrand = Errand & { starter: number };

/**
 * The catch-up calls into some routes that lose the fewest bytes: a greedy start, then random moves that help. Where
 * ferries rest, the routes' times count from the present.
 */
export function searchCatchUps(
  present: Present,
  routes: Route[],
  random: Random,
  mayGoOn: () => boolean,
  crew?: number[],
): Trial {
  const spots = new Spots(present, routes);
  const direct = nearestJoin(present, spots, routes, crew);
  let best = greedyStart(present, spots, direct, mayGoOn);
  const improvements = [direct, best.draft];
  let pool = endangered(present, best);
  const patience = PATIENCE * (Math.min(POOL, present.places.length) + present.starters.length);
  for (let fruitless = 0; fruitless < patience && routes.length > 0 && mayGoOn(); fruitless++) {
    let { draft } = best;
    do draft = withRandomMove(draft, { present, pool, random });
    while (random.next() < CHANCE_OF_ANOTHER_MOVE);
    const trial = tryDraft(present, spots, draft);
    if (!isBetter(trial, best)) continue;
    best = trial;
    improvements.push(draft);
    pool = endangered(present, best);
    fruitless = 0;
  }
  return hasZones(present.mission) ? onTrueWays(present, improvements) : best;
}

/** The search's times may be estimates. Timed anew, its last draft can bring two ferries together: then an earlier one serves. */
function onTrueWays(present: Present, drafts: RecoveryDraft[]): Trial {
  const spots = new Spots(present, drafts[0].routes, true);
  for (let index = drafts.length - 1; ; index--) {
    const trial = tryDraft(present, spots, drafts[index]);
    if (index === 0 || trial.cost[0] < Number.MAX_VALUE) return withPaths(present, trial);
  }
}

/** The best of joining the routes at once, and of making the first 1, 2, 4… greedy errands on the way. */
function greedyStart(present: Present, spots: Spots, direct: RecoveryDraft, mayGoOn: () => boolean): Trial {
  let best = tryDraft(present, spots, direct);
  const inDanger = new Set(troubledIn(present, best));
  const greedy = greedyErrands(present, spots, best);
  for (let count = 1; count < 2 * greedy.length && mayGoOn(); count *= 2) {
    const chosen = greedy.slice(0, count);
    const errands = present.starters.map((_, index) => chosen.filter(({ starter }) => starter === index));
    const trial = tryDraft(present, spots, { ...direct, errands });
    if (isBetter(trial, best)) best = trial;
  }
  for (const draft of makingUp(present, direct, inDanger)) {
    const trial = tryDraft(present, spots, draft);
    if (isBetter(trial, best)) best = trial;
  }
  return best;
}

/** Ways to make up sorties that were called off: in extra sorties with the same calls, or by moving the days. */
function makingUp(present: Present, direct: RecoveryDraft, inDanger: Set<number>): RecoveryDraft[] {
  const working = workingStarters(direct);
  const calledOff = present.starters.map(({ ferry }, index) =>
    working.includes(index) ? present.calledOff(ferry).filter((place) => !present.unreachable.has(place)) : [],
  );
  if (!hasCalendar(present.mission) || calledOff.flat().length === 0) return [];
  const errandsAt = (isWanted: (place: number) => boolean): Errand[][] =>
    calledOff.map((places) => places.filter(isWanted).map((place) => ({ place, share: 1 })));
  const firsts = calledOff.flatMap((places) => places.slice(0, 1)).map((place) => present.places[place].id);
  const entries = direct.routes.map(({ stops }) => stops.findIndex(({ site }) => firsts.includes(site)));
  return [
    { ...direct, errands: errandsAt(() => true) },
    { ...direct, errands: errandsAt((place) => inDanger.has(place)) },
    { ...direct, entries: entries.map((stop) => (stop < 0 ? AS_TIMED : stop)) },
  ];
}

/** The sites that lose data in a trial, or pass the fill limit. */
function troubledIn(present: Present, trial: Trial): number[] {
  const { sites, fillLimit = Infinity } = present.mission;
  return endangered(present, trial).filter((site) => {
    const { lost, peak } = trial.outlook[site];
    return lost > 0 || peak > fillLimit * (sites[site].capacity ?? Infinity);
  });
}

/**
 * No errands: each route takes the nearest free ferries, and the first of them joins at its nearest stop. Where
 * ferries rest, routes keep their times instead, and any `crew` that has them already.
 */
function nearestJoin(present: Present, spots: Spots, routes: Route[], crew?: number[]): RecoveryDraft {
  const { mission, starters } = present;
  const own = crew?.map((ferry) => starters.findIndex((starter) => starter.ferry === ferry));
  const errands = starters.map(() => []);
  if (own && !own.includes(-1) && hasCalendar(mission)) {
    const lineUp = [...new Set([...own, ...starters.keys()])];
    return { routes, entries: routes.map(() => AS_TIMED), lineUp, errands };
  }
  const free = new Set(starters.keys());
  const lineUp: number[] = [];
  const entries = routes.map(({ stops, offsets }) => {
    const stride = Math.ceil(stops.length / STOPS_TO_SAMPLE);
    const sample = [...stops.keys()].filter((stop) => stop % stride === 0);
    const approaches = [...free].map((starter) => {
      const clearAt = present.starters[starter].freeAt + spots.secondsOut(starter);
      const times = sample.map((stop) => clearAt + spots.seconds(starter, spots.of(stops[stop])));
      const time = Math.min(...times);
      return { starter, time, stop: sample[times.indexOf(time)] };
    });
    const chosen = approaches.sort((a, b) => a.time - b.time).slice(0, offsets.length);
    for (const { starter } of chosen) {
      lineUp.push(starter);
      free.delete(starter);
    }
    return hasCalendar(present.mission) ? AS_TIMED : chosen[0].stop;
  });
  return { routes, entries, lineUp: [...lineUp, ...free], errands };
}

/** The sites that can be reached, by the bytes that they lose, and then by how full they get. */
function endangered({ mission, unreachable }: Present, { outlook }: Trial): number[] {
  const byFill = hasCapacities(mission);
  const fullness = outlook.map(({ peak }, site) => (byFill ? peak / (mission.sites[site].capacity ?? Infinity) : peak));
  return [...outlook.keys()]
    .filter((site) => !unreachable.has(site))
    .sort((a, b) => outlook[b].lost - outlook[a].lost || fullness[b] - fullness[a])
    .slice(0, POOL);
}

/** The first free ferry goes wherever it stops the most loss for each second spent. */
function greedyErrands(present: Present, spots: Spots, trial: Trial): GreedyErrand[] {
  const waiting = new Set(troubledIn(present, trial));
  const ferries = workingStarters(trial.draft).map((starter) => ({
    starter,
    catchUp: new CatchUpBuilder(present, spots, starter),
  }));
  const errands: GreedyErrand[] = [];
  while (waiting.size > 0 && errands.length < MOST_GREEDY_ERRANDS && ferries.length > 0) {
    const { starter, catchUp } = ferries.reduce((first, other) =>
      other.catchUp.time < first.catchUp.time ? other : first,
    );
    const worth = [...waiting].map((place) => {
      const { rate, overhead = 0 } = present.mission.sites[place];
      const arrive = catchUp.time + catchUp.secondsTo(place);
      const emptied = arrive + overhead + catchUp.dwellAt(place, arrive);
      // A call saves nothing before the site would have overflowed.
      const paysOff = Math.max(emptied, trial.outlook[place].overflowAt ?? 0);
      return { place, value: rate / (1 + paysOff - catchUp.time) };
    });
    const { place } = worth.reduce((most, other) => (other.value > most.value ? other : most));
    catchUp.call(place, 1);
    waiting.delete(place);
    errands.push({ starter, place, share: 1 });
  }
  return errands;
}
