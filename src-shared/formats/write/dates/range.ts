import { InputError } from '../../../common/errors';
import { formatCount } from '../../../common/format';
import { hasCalendar } from '../../../plan/calendar';
import type { DateRange, ExportFerry, ExportPlan, NamedSortie, NumberedCall, TimedSortie } from '../export-plan';
import type { ExportOptions } from '../options';
import { callsAtBase, timedSortiesOf } from '../timed-sorties';
import { datingOf, dayOf, dayOfDate, secondsTo, spellDay, spellDays, type Dating } from './days';
import { goesAnywhere, named } from './named-sorties';

const MOST_SORTIES = 10_000;
const MOST_CALLS = 500_000;
const DAYS_UNLESS_TOLD = 7;

/** A ferry's sorties that leave on a day or later. */
function* sortiesFrom(day: number, exportPlan: ExportPlan, ferry: ExportFerry, dating: Dating): Generator<TimedSortie> {
  for (const sortie of timedSortiesOf(ferry, secondsTo(day, dating))) {
    if (dayOf(dating, sortie.leaves) >= day && goesAnywhere(exportPlan.mission, sortie)) yield sortie;
  }
}

/** The first day, from this one on, on which a sortie leaves. */
export function nextSortieDay(day: number, exportPlan: ExportPlan, dating: Dating): number | undefined {
  const days = exportPlan.exportFerries.flatMap((exportFerry) => {
    const next = sortiesFrom(day, exportPlan, exportFerry, dating).next();
    return next.done ? [] : dayOf(dating, next.value.leaves);
  });
  return days.length > 0 ? Math.min(...days) : undefined;
}

function sortiesOn(days: { first: number; last: number }, exportPlan: ExportPlan, dating: Dating): TimedSortie[] {
  const sorties: TimedSortie[] = [];
  let calls = 0;
  for (const exportFerry of exportPlan.exportFerries) {
    for (const sortie of sortiesFrom(days.first, exportPlan, exportFerry, dating)) {
      if (dayOf(dating, sortie.leaves) > days.last) break;
      calls += sortie.calls.length;
      if (sorties.push(sortie) <= MOST_SORTIES && calls <= MOST_CALLS) continue;
      const most = calls > MOST_CALLS ? formatCount(MOST_CALLS, 'call') : formatCount(MOST_SORTIES, 'sortie');
      throw new InputError(`${spellDays(days)} has more than ${most}, too many for one export. Choose fewer dates.`);
    }
  }
  return sorties;
}

/** One ferry's calls. Its first and last stays at the base are cut at the ends of the range, so no other range has them. */
function callsWithin({ begins, ends }: DateRange, sorties: NamedSortie[]): NumberedCall[] {
  const cut = (call: NumberedCall): NumberedCall => {
    const arrive = Math.min(call.depart, Math.max(call.arrive, begins));
    const depart = Math.max(arrive, Math.min(call.depart, ends));
    const dwell = Math.max(0, Math.min(call.arrive + call.dwell, depart) - arrive);
    return arrive === call.arrive && depart === call.depart ? call : { ...call, arrive, depart, dwell };
  };
  return sorties.flatMap(({ before, calls, after, name }, index) => [
    ...[...(before ? [cut(before)] : []), ...calls].map((call) => ({ ...call, sortie: name })),
    ...(sorties.at(index + 1)?.before === after ? [] : [cut(after)]),
  ]);
}

/** The plan cut to the sorties that leave on the dates asked for, or as it is if none were. */
export function withinDates(exportPlan: ExportPlan, options: ExportOptions): ExportPlan {
  const { mission, routes } = exportPlan;
  const { from, to } = options;
  if (exportPlan.range || (from === undefined && to === undefined)) return exportPlan;
  if (!hasCalendar(mission))
    throw new InputError('Only a mission with working hours or a fill limit is exported by dates. Ask for laps.');
  const away = routes.find((route) => !callsAtBase(route));
  if (away) throw new InputError(`Ferry ${away.ferries[0]} never calls at the base, so it has no sorties. Plan again.`);
  const dating = datingOf(mission, options);
  const first = from === undefined ? dayOf(dating, 0) : dayOfDate(from);
  const last = to === undefined ? first + DAYS_UNLESS_TOLD - 1 : dayOfDate(to);
  if (last < first) throw new InputError(`The last date, ${spellDay(last)}, is before the first, ${spellDay(first)}.`);

  const sorties = named(sortiesOn({ first, last }, exportPlan, dating), dating);
  const [begins, ends] = [first, last + 1].map((day) => Math.max(0, secondsTo(day, dating)));
  const next = sorties.length > 0 ? undefined : nextSortieDay(last + 1, exportPlan, dating);
  const range = { first, last, begins, ends, sorties, next };
  const exportFerries = exportPlan.exportFerries.map((exportFerry) => {
    const own = sorties.filter((sortie) => sortie.exportFerry === exportFerry);
    return { ...exportFerry, callsInRange: callsWithin(range, own) };
  });
  return { ...exportPlan, exportFerries, range };
}

export function describeEmptyRange(range: DateRange): string {
  const { first, last, next } = range;
  const then = next === undefined ? '' : ` The next is on ${spellDay(next)}.`;
  return `No sortie leaves ${first === last ? 'on' : 'from'} ${spellDays(range)}.${then}`;
}
