import { formatCount, formatRate } from '../../common/format';
import { countWhile } from '../../common/sorted';
import { listSome, shortName } from '../../common/text';
import { assessStability } from '../../mission/stability';
import { withSites } from '../../mission/with-sites';
import { hasCalendar } from '../../plan/calendar';
import { keepsFillLimit } from '../../plan/crew-faults';
import { ferriesOf, staysPut } from '../../plan/ferries';
import { isAtBase } from '../approach';
import { callsAhead, type Call } from '../calls';
import { isReturn } from '../departures';
import type { Forecast } from '../forecast';
import type { RateEstimate } from '../rate-estimates';
import { steadyState } from '../settled';
import { ferryName, type Alert, type AlertScope } from './alert';
import { formatCountdown } from './lead-time';

export function stabilityAlerts(forecast: Forecast, { now, until }: AlertScope): Alert[] {
  const time = now ?? until;
  const count = forecast.ferriesUp(time).length;
  // With no ferry left, the alerts on buffers say all there is to say.
  if (count === 0) return [];
  const rates = forecast.ratesAt(time);
  const mission = withSites(forecast.mission, (_, index) => ({ rate: rates[index] }));
  const { stable, utilisation, reasons, fixes } = assessStability({ ...mission, fleet: { ...mission.fleet, count } });
  if (stable) return [];
  const remedies = fixes.map((fix) => {
    if (fix.kind === 'ferries') return formatCount(fix.count, 'ferry', 'ferries');
    return fix.kind === 'link-rate'
      ? `a link of ${formatRate(fix.linkRate)}`
      : `${shortName(fix.site)} slowed to ${formatRate(fix.rate)}`;
  });
  const cure = remedies.length > 0 ? ` It would take ${remedies.join(', or ')}.` : '';
  return [
    {
      key: 'unstable',
      kind: 'unstable',
      severity: 'urgent',
      title: 'The fleet can no longer keep up',
      detail: `${reasons.join(' ')}${cure}`,
      advice: 'Until then, a recovery loses the least.',
      action: { kind: 'recover' },
      sites: [],
      gravity: { rank: 1, stake: utilisation },
    },
  ];
}

function staysWithinLimit(forecast: Forecast, time: number): boolean {
  const { mission } = forecast;
  if (mission.fillLimit === undefined) return false;
  return steadyState(forecast, time).every(({ peak }, site) =>
    keepsFillLimit(mission, peak / (mission.sites[site].capacity ?? Infinity)),
  );
}

/** A ferry that came back after a recovery had planned without it, unless a fill limit is kept without it too. */
export function idleAlerts(forecast: Forecast, { now, until }: AlertScope): Alert[] {
  const stage = forecast.stageAt(until);
  const back = forecast.ferriesUp(now ?? until).filter((ferry) => {
    return (
      stage.at > 0 &&
      forecast.roster.eraAt(until).ferries.includes(ferry) &&
      !stage.ferryNumbers.includes(ferry) &&
      forecast.timetable.outageAt(ferry, stage.at)
    );
  });
  if (back.length === 0 || staysWithinLimit(forecast, until)) return [];
  return [
    {
      key: 'idle',
      kind: 'idle',
      severity: 'caution',
      title: `${listSome(back.map(ferryName))} ${back.length === 1 ? 'is' : 'are'} back, with no route`,
      detail: 'The routes in force were made for a smaller fleet.',
      advice: 'Find a recovery that uses every ferry.',
      action: { kind: 'recover' },
      sites: [],
      ferry: back[0],
      gravity: { rank: 1, stake: back.length },
    },
  ];
}

/** The time of the latest event about each of some ferries. */
function lastHeard({ events }: Forecast, ferries: readonly number[], now: number): Map<number, number> {
  const [heard, silent] = [new Map<number, number>(), new Set(ferries)];
  for (let index = countWhile(events, ({ at }) => at <= now) - 1; index >= 0 && silent.size > 0; index--) {
    const event = events[index];
    if ('ferry' in event && silent.delete(event.ferry)) heard.set(event.ferry, event.at);
  }
  return heard;
}

/** Whether a call is only a ferry's wait at the base before it first sets out. It has nothing to report. */
function isOpeningWait(forecast: Forecast, { ferry, place, arrive }: Call): boolean {
  const ferryStage = forecast.timetable.ferryStageAt(ferry, arrive);
  if (!ferryStage || place !== ferryStage.era.mission.base) return false;
  const { era, from, setsOutFrom } = ferryStage;
  if (setsOutFrom && !isAtBase(era, setsOutFrom)) return false;
  const earlier = forecast.calls(from, arrive, { ferry, limit: 8 });
  return earlier.every((call) => call.place === place || call.arrive < from);
}

/** When a call is over for whoever reports it, if it is one to report. Of a rest at the base, only the return is. */
function reportableAt(forecast: Forecast, call: Call): number | undefined {
  const { mission } = forecast.roster.eraAt(call.arrive);
  if (call.place === mission.base && hasCalendar(mission))
    return isReturn(forecast.timetable, call) ? call.arrive : undefined;
  return isOpeningWait(forecast, call) ? undefined : call.end;
}

/**
 * For each ferry, the first call since its last report, once that call's own report is late. Only working time counts
 * towards that, and no report is asked for outside it.
 */
export function overdueAlerts(forecast: Forecast, { now, reportWithin, clock }: AlertScope): Alert[] {
  if (now === undefined || reportWithin === undefined) return [];
  const shifts = forecast.timetable.shiftsAt(now);
  if (shifts && shifts.from(now).opens > now) return [];
  const latest = shifts ? shifts.workedBefore(now, reportWithin) : now - reportWithin;
  const stage = forecast.stageAt(now);
  // One that stays put has no calls to report.
  const ferryNumbers = ferriesOf(stage)
    .filter(({ route }) => !staysPut(route))
    .map(({ number }) => stage.ferryNumbers[number - 1]);
  const heard = lastHeard(forecast, ferryNumbers, now);
  const overdue = ferryNumbers.flatMap((ferry) => {
    const since = heard.get(ferry);
    if (forecast.timetable.outageAt(ferry, now)) return [];
    for (const call of callsAhead(forecast.timetable, since ?? 0, latest, { ferry, limit: 8 })) {
      const end = reportableAt(forecast, call);
      if (end !== undefined && end > (since ?? -1) && end <= latest) return [{ call: { ...call, end }, since }];
    }
    return [];
  });
  // Ferries that have never reported have one cause between them: no reports come in.
  const silent = overdue.filter(({ since }) => since === undefined).sort((a, b) => a.call.end - b.call.end);
  const groups = [silent, ...overdue.filter(({ since }) => since !== undefined).map((one) => [one])];
  return groups
    .filter((group) => group.length > 0)
    .map((group) => {
      const [{ call, since }] = group;
      const { ferry, site, end } = call;
      const names = listSome(
        group
          .map((one) => one.call.ferry)
          .sort((a, b) => a - b)
          .map(ferryName),
      );
      const silence = `Nothing has been heard from ${names} since ${since === undefined ? 'the start' : clock(since)}`;
      return {
        key: since === undefined ? 'overdue' : `overdue:${ferry}@${since}`,
        kind: 'overdue',
        severity: 'caution',
        title: `${ferryName(ferry)}’s call at ${shortName(site)} is overdue`,
        detail: `It was due at ${clock(end)}, ${formatCountdown(forecast, end, now)} ago. ${silence}; the forecast assumes that all went to plan.`,
        advice: 'Log the call, a delay, or the ferry as down.',
        action: { kind: 'report', event: { type: 'call', at: end, ferry, site } },
        sites: [site],
        ferry,
        at: end,
        gravity: { rank: 1, stake: 1 },
      };
    });
}

/** More sites than this, off plan in the same direction, share one alert. */
const MOST_SEPARATE = 3;

export function rateAlerts(estimates: readonly RateEstimate[]): Alert[] {
  const gap = ({ rate, assumed }: RateEstimate): number => Math.abs(rate - assumed);
  return (['more', 'less'] as const).flatMap((direction) => {
    const departing = estimates
      .filter(({ departs, rate, assumed }) => departs && rate > assumed === (direction === 'more'))
      .sort((a, b) => gap(b) - gap(a));
    const groups = departing.length > MOST_SEPARATE ? [departing] : departing.map((one) => [one]);
    return groups.map((group): Alert => {
      const [{ site, rate, assumed, reports }] = group;
      const alone = group.length === 1;
      const evidence = `${alone ? 'Its' : `${shortName(site)}’s`} last ${reports} reports give ${formatRate(rate)}`;
      return {
        key: alone ? `rate-${direction}:${site}` : `rate-${direction}`,
        kind: 'rate',
        severity: 'caution',
        title: `${alone ? `${shortName(site)} produces` : `${formatCount(group.length, 'site')} produce`} ${direction} than planned`,
        detail: `${evidence}; the forecast assumes ${formatRate(assumed)}.`,
        advice: 'Log the new rate.',
        action: { kind: 'use-rates', rates: group.map((one) => ({ site: one.site, rate: one.rate })) },
        sites: group.map((one) => one.site),
        gravity: { rank: 1, stake: group.reduce((sum, one) => sum + gap(one), 0) },
      };
    });
  });
}
