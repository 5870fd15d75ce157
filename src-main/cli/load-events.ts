import { InputError } from '@shared/common/errors';
import { parseJson } from '@shared/common/json';
import { parseEvents } from '@shared/forecast/check-event';
import type { ForecastEvent } from '@shared/forecast/events';
import { Forecast } from '@shared/forecast/forecast';
import { decodeText } from '@shared/formats/read/text';
import type { Mission } from '@shared/mission/schema';
import { UndatedStart } from '@shared/operation/log/csv-row';
import { doubtsAbout } from '@shared/operation/log/doubts';
import { readLogCsv } from '@shared/operation/log/read-csv';
import { AmbiguousDate, type DateOrder } from '@shared/operation/time/read';
import { TimeZone } from '@shared/common/time/zones';
import type { Plan } from '@shared/plan/schema';
import { aboutFile, readBytes } from '../files/read-file';
import { warn } from './output';

export interface EventFlags {
  /** Time 0, in milliseconds since 1970. */
  start?: number;
  timeZone?: TimeZone;
  dateOrder?: DateOrder;
}

/** The events in an events file, or in a CSV log such as the console exports. */
export function loadEvents(path: string, mission: Mission, plan: Plan, flags: EventFlags): Promise<ForecastEvent[]> {
  const { start, timeZone: zone = new TimeZone(mission.timeZone ?? 'UTC'), dateOrder: order } = flags;
  return aboutFile(path, async () => {
    const { text, warning } = decodeText(await readBytes(path));
    if (warning) warn(warning);
    const forecast = new Forecast(mission, plan, { start });
    if (/^\s*[{[]/.test(text) || /\.json$/i.test(path)) {
      const events = parseEvents(parseJson(text), mission);
      doubtsAbout(events, forecast, (index) => `events[${index}]`).forEach(warn);
      return events;
    }
    try {
      const { entries, warnings } = readLogCsv(text, forecast, {
        zone,
        order,
        undated: start === undefined,
      });
      warnings.forEach(warn);
      return entries.map(({ event }) => event);
    } catch (error) {
      if (error instanceof UndatedStart)
        throw new InputError('This log has dates. Say when the plan began, with --start.');
      throw error instanceof AmbiguousDate ? new InputError(`${error.message} Say which, with --date-order.`) : error;
    }
  });
}
