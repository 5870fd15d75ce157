import { formatPercent } from '../../common/format';
import { describeHours, toLocalHours } from '../../mission/local-hours';
import type { Hours, Mission } from '../../mission/schema';

/** As they were typed. Hours from a file that does not say on what clocks are in UTC. */
function hoursText(hours: Hours): string {
  return `${describeHours(toLocalHours(hours, 0))}${hours.utcOffset === undefined ? ' (UTC)' : ''}`;
}

/** What an edit did to the working hours, the fill limit and the time zone. */
export function describeCrewChanges(before: Mission, after: Mission): string[] {
  const [was, is] = [before.fleet.hours, after.fleet.hours];
  const changes: string[] = [];
  if (was && !is) changes.push('Removed the working hours.');
  else if (is && (!was || hoursText(was) !== hoursText(is))) changes.push(`The working hours are ${hoursText(is)}.`);
  else if (is?.utcOffset !== was?.utcOffset) changes.push('Moved the working hours with the clocks.');
  const { fillLimit, timeZone } = after;
  if (fillLimit !== before.fillLimit)
    changes.push(fillLimit ? `The fill limit is ${formatPercent(fillLimit)}.` : 'Removed the fill limit.');
  if (timeZone !== before.timeZone) changes.push(`The time zone is ${timeZone ?? 'the computer’s'}.`);
  return changes;
}
