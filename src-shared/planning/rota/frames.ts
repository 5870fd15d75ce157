import { SECONDS_PER } from '../../common/format';
import { sumOf } from '../../common/lists';
import { Shifts } from '../../mission/shifts';
import { frameOf, workingFrame, type Frame } from '../problem/frame';
import type { RotaSurvey } from './survey';

/** A plan repeats within about a year, however large the buffers. */
const LONGEST_PERIOD = 371 * SECONDS_PER.day;
const MOST_SHIFTS = 400;
/** Past so many days or weeks, one more makes little difference, and only some periods are looked at. */
const EVERY_PERIOD_UP_TO = 64;
/** So many sites stand for all. */
const SAMPLE = 120;
/** A rota with more calls than this is too slow to search well. */
const MOST_CALLS = { atLeast: 420, forEachSite: 2.5 };
/** Periods whose estimate is within this factor of the lowest are worth trying. */
const WORTH_TRYING = 1.15;
/** A longer period must promise this much less than every shorter one. */
const LEAST_GAIN = 0.997;

/** A site as the estimate sees it. */
interface Need {
  /** The longest time from the start of one call to that of the next. */
  gap: number;
  /** Seconds that each of its calls adds to a sortie. */
  seconds: number;
  /** Calls a second that the length of its transfers forces. */
  parts: number;
}

function needsOf(survey: RotaSurvey, limit: number, isGuarded = false): Need[] {
  const { problem, relief, roundTrip } = survey;
  const { overhead, share, fleet } = problem;
  const gapOf = (site: number): number => survey.allowedLevel(site, limit, isGuarded) * (1 + 1 / relief[site]);
  const byUrgency = problem.siteIndexes().sort((a, b) => gapOf(a) - gapOf(b) || 0);
  const stride = Math.ceil(byUrgency.length / SAMPLE);
  const sample = byUrgency.filter((_, rank) => rank % stride === 0);
  return sample.map((site, rank) => {
    const nearest = Math.min(roundTrip[site], ...sample.slice(0, rank).map((other) => survey.seconds(site, other)));
    const longest = Math.max(1, (fleet.endurance ?? Infinity) - roundTrip[site]);
    return {
      gap: gapOf(site),
      seconds: 1 + overhead[site] + nearest / Math.sqrt(stride),
      parts: share[site] / longest,
    };
  });
}

/** The fewest calls in a period, if each is at the same time of its shift. */
function callsFor({ period, shifts, longestTimeOff }: Frame, gap: number): number {
  const length = shifts[0].closes - shifts[0].opens;
  const reach = gap * (1 + 1e-9);
  if (reach >= period) return 1;
  if (reach < length) return shifts.length * (length / gap + (longestTimeOff > gap / 2 ? 1 : 0.5));
  const opensOf = (index: number): number =>
    shifts[index % shifts.length].opens + Math.floor(index / shifts.length) * period;
  let fewest = Infinity;
  for (let first = 0; first < Math.min(shifts.length, 7); first++) {
    let calls = 0;
    for (let at = first; at < first + shifts.length; calls++) {
      let next = at + 1;
      if (opensOf(next) - opensOf(at) > reach) calls++;
      while (opensOf(next + 1) - opensOf(at) <= reach) next++;
      at = next;
    }
    fewest = Math.min(fewest, calls);
  }
  return fewest;
}

/** With no hours, the most urgent site sets the beat. Where sorties are long beside that, one shift lasts all the period. */
function freeFrames({ turnaround, roundTrip }: RotaSurvey, needs: Need[]): Frame[] {
  const beat = Math.min(LONGEST_PERIOD, needs[0].gap);
  const longest = roundTrip.reduce((most, seconds) => Math.max(most, seconds), 0) + turnaround;
  const frames: Frame[] = [];
  for (
    let beats = 1;
    beats <= MOST_SHIFTS && beats * beat <= LONGEST_PERIOD;
    beats += Math.ceil(beats / EVERY_PERIOD_UP_TO)
  ) {
    const period = Math.max(1, beats * beat);
    if (period < longest) continue;
    const count = beat > 8 * longest ? beats : 1;
    const shifts = Array.from({ length: count }, (_, shift) => {
      return { opens: (shift * period) / count, closes: ((shift + 1) * period) / count };
    });
    frames.push(frameOf(period, shifts, turnaround));
  }
  return frames.length > 0 ? frames : [frameOf(2 * longest, [{ opens: 0, closes: 2 * longest }], turnaround)];
}

function* framesByPeriod(survey: RotaSurvey, needs: Need[]): Generator<Frame> {
  const { hours } = survey.problem.fleet;
  if (!hours) return yield* freeFrames(survey, needs);
  const shifts = new Shifts(hours);
  for (let cycles = 1; cycles * shifts.cycle <= LONGEST_PERIOD; cycles += Math.ceil(cycles / EVERY_PERIOD_UP_TO))
    yield workingFrame(shifts, cycles, survey.turnaround);
}

/**
 * Up to `count` periods to try for a limit, the most promising first. A period that is no multiple of a site's gap
 * wastes calls there, and the estimate adds up what those cost.
 */
export function promisingFrames(survey: RotaSurvey, limit: number, count: number, isGuarded: boolean): Frame[] {
  const { size } = survey.problem;
  const needs = needsOf(survey, limit, isGuarded);
  const mostCalls = Math.max(MOST_CALLS.atLeast, MOST_CALLS.forEachSite * size);
  const longestGap = Math.max(0, ...needs.map(({ gap }) => gap).filter(Number.isFinite));
  const front: { frame: Frame; estimate: number }[] = [];
  for (const frame of framesByPeriod(survey, needs)) {
    const known = new Map<number, number>();
    const calls = needs.map(({ gap, parts }) => {
      if (!known.has(gap)) known.set(gap, callsFor(frame, gap));
      return (known.get(gap) ?? 1) + parts * frame.period;
    });
    const total = (sumOf(calls, (each) => each) * size) / needs.length;
    // Until the period is as long as the shortest gap, it has no more calls than a shorter one needs.
    if (front.length > 0 && ((total > mostCalls && frame.period > needs[0].gap) || frame.period > 4 * longestGap))
      break;
    const estimate = sumOf([...calls.keys()], (need) => calls[need] * needs[need].seconds) / frame.period;
    if (estimate < LEAST_GAIN * (front.at(-1)?.estimate ?? Infinity)) front.push({ frame, estimate });
  }
  const lowest = front[front.length - 1].estimate;
  const worthy = front.filter(({ estimate }) => estimate <= WORTH_TRYING * lowest);
  // The estimate is rough, and a short period is easier to search and to keep: each doubling counts as 2% more.
  const rank = ({ frame, estimate }: (typeof front)[number]): number => estimate * frame.period ** 0.03;
  const [shortest] = worthy;
  const ranked = worthy.sort((a, b) => rank(a) - rank(b));
  // Periods of nearly the same length do nearly as well as each other.
  const isAlike = (a: Frame, b: Frame): boolean => Math.abs(Math.log(a.period / b.period)) < 0.1;
  const frames: Frame[] = [];
  for (const { frame } of [ranked[0], shortest, ...ranked])
    if (frames.length < count && !frames.some((other) => isAlike(frame, other))) frames.push(frame);
  return frames;
}

/** The shortest periods of all, from the longest of them down. Calls at different times of day can make one of them better than it is estimated. */
export function shortFrames(survey: RotaSurvey, limit: number, count: number): Frame[] {
  const frames: Frame[] = [];
  for (const frame of framesByPeriod(survey, needsOf(survey, limit))) if (frames.push(frame) === count) break;
  return frames.reverse();
}
