import { Budget } from '../../common/budget';
import { formatBytes, formatCount, formatDuration, formatPercent, SECONDS_PER } from '../../common/format';
import { listSome, shortName } from '../../common/text';
import { Shifts } from '../../mission/shifts';
import type { Problem } from '../problem/problem';
import { leastRoundTrip } from './time-off';

/** So many sites are spelled out, and the rest are counted. */
const MOST_NAMED = 3;

/** Rounded up to three digits, since a little less would not do. */
function atLeast(bytes: number): string {
  const digit = 10 ** (Math.floor(Math.log10(bytes)) - 2);
  return formatBytes(Math.ceil(bytes / digit) * digit);
}

/** The change of hours that cuts the time off to so many seconds, as the end of a sentence. */
function hoursThatDo(shifts: Shifts, timeOff: number): string {
  const { day, minute } = SECONDS_PER;
  if (timeOff < 0) return '. No change of hours would do';
  const daily = formatDuration(Math.ceil((day - timeOff) / minute) * minute);
  const hasDaysOff = shifts.longestTimeOff > day;
  if (timeOff < day - shifts.seconds) return `, or working hours of ${daily} ${hasDaysOff ? 'every' : 'a'} day`;
  const daysOff = Math.floor((timeOff - (day - shifts.seconds)) / day);
  return daysOff === 0 ? ', or work on every day' : `, or at most ${formatCount(daysOff, 'day')} off in a row`;
}

/** A sentence on each site that the time off alone overflows, or takes past the fill limit, and on what would do. */
export function describeNights(problem: Problem): string[] {
  const { sites, fleet, mission } = problem;
  if (!fleet.hours) return [];
  const shifts = new Shifts(fleet.hours);
  const { longestTimeOff } = shifts;
  const { fillLimit = 1 } = mission;
  const relaxed = { problem, least: problem.leastTimes(new Budget({})) };
  const overflowing = sites
    .map(({ id, rate, capacity = Infinity }, site) => {
      const trip = leastRoundTrip(relaxed, site);
      const gathered = rate * (longestTimeOff + trip);
      return { id, gathered, capacity, timeOff: (fillLimit * capacity) / rate - trip };
    })
    .filter(({ gathered, capacity }) => gathered > fillLimit * capacity * (1 + 1e-9))
    .sort((a, b) => a.timeOff - b.timeOff);

  const cause = longestTimeOff > SECONDS_PER.day ? 'The days off alone' : 'The night alone';
  const plural = longestTimeOff > SECONDS_PER.day ? '' : 's';
  const sentences = overflowing.slice(0, MOST_NAMED).map(({ id, gathered, capacity, timeOff }) => {
    const name = shortName(id);
    const effect =
      fillLimit < 1 ? `take${plural} ${name} past ${formatPercent(fillLimit)}` : `overflow${plural} ${name}`;
    const fact = `it gathers ${formatBytes(gathered)} between calls, and holds ${formatBytes(capacity)}`;
    return `${cause} ${effect}: ${fact}. It needs a capacity of ${atLeast(gathered / fillLimit)}${hoursThatDo(shifts, timeOff)}.`;
  });
  const rest = overflowing.slice(MOST_NAMED);
  if (rest.length === 0) return sentences;
  const names = listSome(rest.map(({ id }) => shortName(id)));
  return [
    ...sentences,
    `The same goes for ${names}. The hours that do for ${shortName(overflowing[0].id)} do for all.`,
  ];
}
