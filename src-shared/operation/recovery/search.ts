import type { Random } from '../../common/random';
import type { Route } from '../../plan/schema';
import { CatchUpBuilder } from './catch-up-builder';
import { isBetter, tryDraft, type RecoveryDraft, type Errand, type Trial } from './draft';
import type { Present } from './present';

/** The sites in most danger, which are the only ones that catch-up calls go to. */
const POOL = 200;
const MOST_ERRANDS = 128;
const SHARES = [1, 1, 0.6, 0.3];
/** Fruitless tries, for each site and ferry, after which the search gives up. */
const PATIENCE = 60;
const STOPS_TO_SAMPLE = 300;

/** The catch-up calls into some routes that lose the fewest bytes: a greedy start, then random changes that help. */
export function searchCatchUps(present: Present, routes: Route[], random: Random, mayGoOn: () => boolean): Trial {
  let best = tryDraft(present, nearestJoin(present, routes));
  const consider = (draft: RecoveryDraft): boolean => {
    const trial = tryDraft(present, draft);
    return isBetter(trial, best) && Boolean((best = trial));
  };
  const direct = best.draft;
  const errands = greedyErrands(present, best);
  for (let count = 1; count < 2 * errands.length && mayGoOn(); count *= 2) {
    const chosen = errands.slice(0, count);
    consider({
      ...direct,
      errands: direct.errands.map((_, index) => chosen.filter(({ starter }) => starter === index)),
    });
  }
  const patience = PATIENCE * (Math.min(POOL, present.places.length) + present.starters.length);
  let pool = endangered(present, best);
  for (let fruitless = 0; fruitless < patience && routes.length > 0 && mayGoOn(); fruitless++) {
    let draft = changed(present, best.draft, pool, random);
    while (random.next() < 0.4) draft = changed(present, draft, pool, random);
    if (consider(draft)) [fruitless, pool] = [0, endangered(present, best)];
  }
  return best;
}

/** No catch-up calls: each route takes the nearest free ferries, and the first of them joins at its nearest stop. */
function nearestJoin(present: Present, routes: Route[]): RecoveryDraft {
  const free = new Set(present.starters.keys());
  const lineUp: number[] = [];
  const entries = routes.map(({ stops, offsets }) => {
    const sample = [...stops.keys()].filter((stop) => stop % Math.ceil(stops.length / STOPS_TO_SAMPLE) === 0);
    const approaches = [...free].map((index) => {
      const { freeAt, secondsTo } = present.starters[index];
      const times = sample.map((stop) => freeAt + secondsTo(present.placeIndexes.get(stops[stop].site) ?? 0));
      const time = Math.min(...times);
      return { index, time, stop: sample[times.indexOf(time)] };
    });
    const chosen = approaches.sort((a, b) => a.time - b.time).slice(0, offsets.length);
    for (const { index } of chosen) free.delete(lineUp[lineUp.push(index) - 1]);
    return chosen[0].stop;
  });
  return { routes, entries, lineUp: [...lineUp, ...free], errands: present.starters.map(() => []) };
}

/** Sites by the bytes that they lose, and then by how full they get. */
function endangered({ mission }: Present, { outlook }: Trial): number[] {
  const hasCapacities = mission.sites.some(({ capacity }) => capacity);
  const fill = (site: number): number =>
    outlook[site].peak / (hasCapacities ? (mission.sites[site].capacity ?? Infinity) : 1);
  return [...outlook.keys()].sort((a, b) => outlook[b].lost - outlook[a].lost || fill(b) - fill(a)).slice(0, POOL);
}

function workingStarters({ lineUp, routes }: RecoveryDraft): number[] {
  return lineUp.slice(0, routes.flatMap(({ offsets }) => offsets).length);
}

/** The first free ferry goes wherever it stops the most loss for each second spent. */
function greedyErrands(present: Present, trial: Trial): (Errand & { starter: number })[] {
  const waiting = new Set(endangered(present, trial).filter((site) => trial.outlook[site].lost > 0));
  const catchUps = workingStarters(trial.draft).map((starter) => ({
    starter,
    catchUp: new CatchUpBuilder(present, present.starters[starter]),
  }));
  const errands: (Errand & { starter: number })[] = [];
  while (waiting.size > 0 && errands.length < MOST_ERRANDS && catchUps.length > 0) {
    const { starter, catchUp } = catchUps.reduce((first, other) =>
      other.catchUp.time < first.catchUp.time ? other : first,
    );
    const worth = [...waiting].map((place) => {
      const { rate, overhead = 0 } = present.mission.sites[place];
      const arrive = catchUp.time + catchUp.secondsTo(place);
      const done = Math.max(arrive + overhead + catchUp.dwellAt(place, arrive), trial.outlook[place].overflowAt ?? 0);
      return { place, value: rate / (1 + done - catchUp.time) };
    });
    const { place } = worth.reduce((most, other) => (other.value > most.value ? other : most));
    catchUp.call(place, 1);
    waiting.delete(place);
    errands.push({ starter, place, share: 1 });
  }
  return errands;
}

/** The draft with one thing changed at random. */
function changed(present: Present, draft: RecoveryDraft, pool: number[], random: Random): RecoveryDraft {
  const pick = <Item>(items: Item[]): Item => items[random.below(items.length)];
  const inDanger = (): number => pool[Math.floor(pool.length * random.next() ** 3)];
  const working = workingStarters(draft);
  const errands = draft.errands.map((list) => [...list]);
  const insert = (errand: Errand): void => {
    const list = errands[pick(working)];
    list.splice(random.below(list.length + 1), 0, errand);
  };
  const list = errands[pick(working)];
  const move = random.next();

  if (move < 0.25) {
    const route = random.below(draft.routes.length);
    const { stops } = draft.routes[route];
    const { id } = present.places[inDanger()];
    const calling = [...stops.keys()].filter((stop) => stops[stop].site === id);
    const entry = calling.length > 0 && random.next() < 0.5 ? pick(calling) : random.below(stops.length);
    return { ...draft, entries: draft.entries.with(route, entry) };
  }
  if (move < 0.35 && draft.lineUp.length > 1) {
    const [a, b] = [random.below(working.length), random.below(draft.lineUp.length)];
    return { ...draft, lineUp: draft.lineUp.with(a, draft.lineUp[b]).with(b, draft.lineUp[a]) };
  }
  if (move < 0.65 || list.length === 0) {
    const unloads = present.mission.fleet.storage !== undefined && random.next() < 0.2;
    insert({ place: unloads ? present.mission.sites.length : inDanger(), share: pick(SHARES) });
  } else {
    const at = random.below(list.length);
    if (move < 0.72) list[at] = { ...list[at], share: pick(SHARES) };
    else if (move < 0.78) list.push(...list.splice(at).reverse());
    else if (move < 0.9) insert(list.splice(at, 1)[0]);
    else list.splice(at, 1);
  }
  return { ...draft, errands };
}
