import { formatCount, formatDistance, formatDuration } from '../../../common/format';
import { abridge } from '../../../common/text';
import { formatTimeOfDay } from '../../../common/time/write';
import { fingerprintOf } from '../../../mission/fingerprint';
import { placesOf } from '../../../mission/places';
import type { Mission, Place } from '../../../mission/schema';
import { metresAlong } from '../../../travel/leg';
import { datingOf, dayOf, instantOf, isoDate, type Dating } from '../dates/days';
import { leadInOfSortie, legsOfSortie, listedSorties } from '../dates/named-sorties';
import {
  callsOf,
  finishTime,
  leadInLegs,
  type ExportCall,
  type ExportFerry,
  type ExportPlan,
  type NamedSortie,
} from '../export-plan';
import { listedLaps } from '../laps';
import type { ExportOptions } from '../options';
import type { Export } from '../output';
import { stayListingWarnings } from '../stays';
import { decimal } from '../text';
import { callsAtBase } from '../timed-sorties';
import { contentLine, textValue, timeValue } from './content-lines';

const MOST_CALLS = 200_000;
/** Calendars cut a long description, some at 8,000 characters. */
const MOST_CALLS_DESCRIBED = 60;
const LONGEST_NAME = 80;
/** SEQUENCE counts minutes from here, so that a later export outranks an earlier one and still fits 32 bits. */
const FIRST_REVISION = Date.UTC(2020, 0, 1);
const RE_IMPORT =
  'Importing again updates the events of these dates, but removes none that a new plan drops. Keep them in a calendar of their own.';

interface CalendarEvent {
  ferry: number;
  day: number;
  numberInDay: number;
  leaves: number;
  returns: number;
  from: Place;
  calls: ExportCall[];
  metres: number;
  remark?: string;
}

interface Settings extends Dating, Pick<ExportOptions, 'units'> {
  mission: Mission;
  /** When the export is made. */
  now: number;
}

function sortieEvent(sortie: NamedSortie, hasFile: boolean): CalendarEvent {
  const leadIn = leadInOfSortie(sortie);
  const remark = [leadIn && `Part of the ${leadIn}.`, hasFile && `File: ${sortie.name}`].filter(Boolean).join('\n');
  const { ferry } = sortie.exportFerry;
  return { ...sortie, ferry, from: sortie.after.place, metres: metresAlong(legsOfSortie(sortie)), remark };
}

/** With no base to come back to, all of a ferry's laps are one sortie. */
function routeEvent(exportFerry: ExportFerry, laps: number, dating: Dating): CalendarEvent {
  const { ferry, leadIn, route } = exportFerry;
  const calls = [...callsOf(exportFerry, laps)];
  const [leaves, returns] = [leadIn?.depart ?? calls[0].arrive, finishTime(exportFerry, laps)];
  const metres = metresAlong(leadInLegs(exportFerry)) + laps * route.metres;
  const remark = leadIn && `Begins with the ${leadIn.kind}.`;
  return {
    ferry,
    day: dayOf(dating, leaves),
    numberInDay: 1,
    leaves,
    returns,
    from: calls[0].place,
    calls,
    metres,
    remark,
  };
}

function describe({ leaves, returns, calls, metres, remark }: CalendarEvent, settings: Settings): string {
  const time = (seconds: number): string => formatTimeOfDay(instantOf(settings, seconds), settings.zone);
  const rest = calls.length - MOST_CALLS_DESCRIBED;
  return [
    `${formatDistance(metres, settings.units)} in ${formatDuration(returns - leaves)}. Times are in ${settings.zone.name}.`,
    ...calls.slice(0, MOST_CALLS_DESCRIBED).map(({ place, arrive, depart }) => {
      const stay = depart - arrive < 0.5 ? '' : `, stay ${formatDuration(depart - arrive)}`;
      return `${time(arrive)} ${abridge(place.id, LONGEST_NAME)}${stay}`;
    }),
    ...(rest > 0 ? [`and ${formatCount(rest, 'more call')}`] : []),
    ...(remark ? [remark] : []),
  ].join('\n');
}

/** Its name and roughly where it is, which a new plan or an edit to its sites leaves alone. */
function missionKey(mission: Mission): string {
  const { lat, lon } = mission.base ?? placesOf(mission)[0];
  return fingerprintOf([mission.name, decimal(lat, 1), decimal(lon, 1)]);
}

function eventLines(event: CalendarEvent, settings: Settings): string {
  const { ferry, day, numberInDay, from, calls } = event;
  const { mission, now } = settings;
  const [leaves, returns] = [event.leaves, event.returns].map((seconds) => instantOf(settings, seconds));
  const work = calls.length > 0 ? formatCount(calls.length, 'call') : 'the way home';
  const properties = [
    ['BEGIN', 'VEVENT'],
    // Not by its time, so that a sortie which a new plan moves within its day is still the same event.
    ['UID', `${isoDate(day)}-ferry-${ferry}-${numberInDay}-${missionKey(mission)}@ferrydeck`],
    ['DTSTAMP', timeValue(now)],
    ['SEQUENCE', String(Math.max(0, Math.floor((now - FIRST_REVISION) / 60_000)))],
    ['DTSTART', timeValue(leaves)],
    ['DTEND', timeValue(Math.max(returns, leaves + 1000))],
    ['SUMMARY', textValue(`Ferry ${ferry}: ${work}${mission.name && ` (${abridge(mission.name, LONGEST_NAME)})`}`)],
    ['LOCATION', textValue(from.id)],
    ['GEO', `${decimal(from.lat, 6)};${decimal(from.lon, 6)}`],
    ['DESCRIPTION', textValue(describe(event, settings))],
    ['END', 'VEVENT'],
  ];
  return properties.map(([name, value]) => contentLine(name, value)).join('');
}

function* calendar(events: CalendarEvent[], settings: Settings): Generator<string> {
  yield 'BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Ferrydeck//Sorties//EN\r\n';
  yield contentLine('X-WR-CALNAME', textValue(settings.mission.name || 'Sorties'));
  for (const event of events) yield eventLines(event, settings);
  yield 'END:VCALENDAR\r\n';
}

/** iCalendar (RFC 5545): an event for each sortie. A calendar may not be empty, so with none there is no file. */
export function icsExport(exportPlan: ExportPlan, options: ExportOptions): Export {
  const { mission, range, exportFerries } = exportPlan;
  if (exportFerries.length === 0) return { files: [], warnings: [] };
  const laps = listedLaps(exportPlan, options, MOST_CALLS);
  const dating = datingOf(mission, options);
  const events = [
    ...listedSorties(exportPlan, laps, dating).map((sortie) => sortieEvent(sortie, range !== undefined)),
    ...exportFerries.filter(({ route }) => !callsAtBase(route)).map((one) => routeEvent(one, laps, dating)),
  ];
  if (events.length === 0) return { files: [], warnings: ['No ferry leaves the base, so there are no events.'] };
  const settings = { ...dating, mission, units: options.units, now: Date.now() };
  return {
    files: [
      { name: 'sorties.ics', summary: formatCount(events.length, 'event'), text: () => calendar(events, settings) },
    ],
    warnings: [RE_IMPORT, ...stayListingWarnings(exportFerries, laps)],
  };
}
