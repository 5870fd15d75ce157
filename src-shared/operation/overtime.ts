import { ferryName, type Alert, type AlertScope } from '../forecast/alerts/alert';
import { formatLead } from '../forecast/alerts/lead-time';
import { departuresBetween } from '../forecast/departures';
import type { Forecast } from '../forecast/forecast';

/** How many sorties end after closing time, and the one that does by the most seconds. */
export interface Overtime {
  sorties: number;
  ferry: number;
  returns: number;
  seconds: number;
}

/** Seconds. Less is not worth a word. */
const NOTICEABLE = 60;

export function overtimeOf({ timetable }: Forecast, from: number, to: number): Overtime | undefined {
  if (!timetable.shiftsAt(from)) return undefined;
  const overruns = departuresBetween(timetable, from, to)
    .map(({ ferry, leaves, returns }) => {
      // A sortie that has been pushed out of the hours altogether is overtime from its start.
      const { opens = leaves, closes = returns } = timetable.shiftsAt(leaves)?.from(leaves) ?? {};
      return { ferry, returns, seconds: returns - (opens > leaves + 1 ? leaves : closes) };
    })
    .filter(({ seconds }) => seconds >= NOTICEABLE)
    .sort((a, b) => b.seconds - a.seconds);
  return overruns.length > 0 ? { sorties: overruns.length, ...overruns[0] } : undefined;
}

/** A delay that keeps a ferry out after closing time. */
export function overtimeAlerts(forecast: Forecast, now: number, { until, clock }: AlertScope): Alert[] {
  const { timetable } = forecast;
  const overtime = timetable.delays.size > 0 && overtimeOf(forecast, now, until);
  if (!overtime) return [];
  const { ferry, returns, seconds } = overtime;
  return [
    {
      key: `overtime:${ferry}`,
      kind: 'overtime',
      severity: 'caution',
      title: `${ferryName(ferry)} will be out ${formatLead(seconds)} after working hours`,
      detail: `With its delay, it is back at ${clock(returns)} if it makes all its calls.`,
      advice: 'Find a recovery that brings it home sooner.',
      action: { kind: 'recover' },
      sites: [],
      ferry,
      at: returns,
      gravity: { rank: 1, stake: seconds },
    },
  ];
}
