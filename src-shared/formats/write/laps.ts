import { InputError } from '../../common/errors';
import { formatCount } from '../../common/format';
import { countCalls, finishTime, type ExportPlan } from './export-plan';
import type { ExportOptions } from './options';

/** Enough for the longest plan's whole fleet to go round once. */
const MAX_CALLS = 2_500_000;
const [FIRST_DATE, LAST_DATE] = [Date.UTC(1970, 0, 1), Date.UTC(9999, 11, 31)];

/** The number of laps, for a format that lists every call. Refuses what would fill the disk or the calendar. */
export function listedLaps(
  { exportFerries, range }: ExportPlan,
  { laps = 1, start }: ExportOptions,
  maxCalls = MAX_CALLS,
): number {
  // A range has its own limits.
  if (range) return 1;
  if (laps === 'forever') {
    throw new InputError('Only an ArduPilot mission can repeat for ever. This format needs a number of laps.');
  }
  const once = countCalls(exportFerries, 0);
  const mostLaps = Math.max(1, Math.floor((maxCalls - once) / (countCalls(exportFerries, 1) - once)));
  if (laps > mostLaps) {
    throw new InputError(
      `${formatCount(laps, 'lap')} would make ${formatCount(countCalls(exportFerries, laps), 'call')}, too many to list. ` +
        `Export at most ${formatCount(mostLaps, 'lap')}.`,
    );
  }
  const seconds = Math.max(0, ...exportFerries.map((exportFerry) => finishTime(exportFerry, laps)));
  if (start !== undefined && !(start >= FIRST_DATE && start + seconds * 1000 <= LAST_DATE)) {
    throw new InputError('The timetable must lie between the years 1970 and 9999. Check the start time and the laps.');
  }
  return laps;
}
