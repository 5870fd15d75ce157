import { formatDuration } from '../../../common/format';
import { TimeZone } from '../../../common/time/zones';
import { formatDaySeconds, toLocalHours, utcOffsetAt } from '../../../mission/local-hours';
import type { Hours } from '../../../mission/schema';
import { Shifts } from '../../../mission/shifts';
import { finishTime, type ExportPlan } from '../export-plan';
import type { ExportOptions } from '../options';
import { dayOf, instantOf, secondsTo, spellDay, type Dating } from './days';

/** Clocks that change at all have done so within a year. */
const DAYS_LOOKED_AT = 370;

function clockChangeWarning(hours: Hours, dating: Dating, [begins, ends]: number[]): string | false {
  const offsetAt = (seconds: number): number => utcOffsetAt(dating.zone, instantOf(dating, seconds));
  const typed = hours.utcOffset ?? offsetAt(0);
  const first = dayOf(dating, begins);
  const last = Math.min(dayOf(dating, Math.max(begins, ends - 1)), first + DAYS_LOOKED_AT);
  for (let day = first; day <= last; day++) {
    const isOffAlready = day === first && offsetAt(begins) !== typed;
    const offset = offsetAt(isOffAlready ? begins : secondsTo(day + 1, dating) - 1);
    if (offset === typed) continue;
    const [was, now] = [typed, offset].map((utcOffset) => {
      const { from, to } = toLocalHours({ ...hours, utcOffset }, utcOffset);
      return `${formatDaySeconds(from)} to ${formatDaySeconds(to)}`;
    });
    const [amount, way] = [formatDuration(Math.abs(offset - typed)), offset > typed ? 'forward' : 'back'];
    const change = isOffAlready
      ? `By ${spellDay(day)}, clocks in ${dating.zone.name} are ${amount} ${way} from when the hours were set.`
      : `Clocks in ${dating.zone.name} go ${way} ${amount} on ${spellDay(day)}.`;
    return `${change} The plan keeps to UTC, so its hours then read ${now}, not ${was}. For those dates, set the hours again and make a new plan.`;
  }
  return false;
}

/** A plan that was made for other hours, as one that is out of date may be. */
function outOfHoursWarning({ range }: ExportPlan, hours: Hours, start: number): string | false {
  const shifts = new Shifts(hours, start);
  const late = range?.sorties.find(({ before, leaves, returns }) => before && !shifts.holds(leaves, returns));
  return late !== undefined && `The sortie ${late.name} is outside the working hours. Plan again.`;
}

/** What a crew should know of how the listed times sit in its working hours. */
export function hoursWarnings(exportPlan: ExportPlan, options: ExportOptions): string[] {
  const { mission, range, exportFerries } = exportPlan;
  const { hours } = mission.fleet;
  if (!hours || exportFerries.length === 0) return [];
  if (options.start === undefined) {
    const day = hours.days ? 'a Monday' : 'the first day';
    return [`With no start, times count from 00:00 UTC on ${day}. Give dates for clock times and dated files.`];
  }
  const laps = typeof options.laps === 'number' ? options.laps : 1;
  // Past this many seconds, dates would leave the calendar.
  const finish = Math.min(1e10, Math.max(...exportFerries.map((exportFerry) => finishTime(exportFerry, laps))));
  const span = range ? [range.begins, range.ends] : [0, finish];
  // The hours are the crew's, whatever zone the times are shown in.
  const crewZone = mission.timeZone ?? options.timeZone;
  const dating = { start: options.start, zone: new TimeZone(crewZone ?? 'UTC') };
  return [
    outOfHoursWarning(exportPlan, hours, options.start),
    crewZone !== undefined && clockChangeWarning(hours, dating, span),
  ].filter((warning) => warning !== false);
}
