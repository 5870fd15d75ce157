import { formatCount, formatDistance, formatDuration } from '../../../common/format';
import { formatPosition } from '../../../geo/coordinates';
import type { Mission } from '../../../mission/schema';
import { routeColour } from '../../../plan/route-colours';
import { hoursMinutesSeconds, type Clock } from '../clock';
import type { ExportOptions } from '../options';
import { callsOf, finishTime, sumLegs, type Itinerary, type NumberedCall } from '../schedule';
import { escapeMarkup } from '../text';
import { hasSorties, tripsOf } from '../trips';

export interface Briefed extends Pick<ExportOptions, 'units' | 'coordinates'> {
  mission: Mission;
  laps: number;
  clock: Clock;
}

type Columns = [heading: string, style?: 'number' | 'position'][];

const LAUNCH_COLUMNS: Columns = [
  ['Ferry'],
  ['Launch', 'number'],
  ['From'],
  ['Calls a lap', 'number'],
  ['Lap', 'number'],
  ['Lap time', 'number'],
  ['Longest leg', 'number'],
];
const CALL_COLUMNS: Columns = [
  ['Call', 'number'],
  ['Site'],
  ['Position', 'position'],
  ['Arrive', 'number'],
  ['Stay', 'number'],
  ['Leave', 'number'],
  ['Next leg', 'number'],
];

function cells(tag: 'th' | 'td', columns: Columns, contents: string[]): string {
  return columns.map(([, style], at) => `<${tag}${style ? ` class="${style}"` : ''}>${contents[at]}</${tag}>`).join('');
}

function tableStart(columns: Columns): string {
  const headings = columns.map(([heading]) => heading);
  return `<table>\n<thead><tr>${cells('th', columns, headings)}</tr></thead>\n<tbody>\n`;
}

const TABLE_END = '</tbody>\n</table>\n';

function ferryName({ ferry, lap }: Itinerary): string {
  return `<span class="swatch" style="background:${routeColour(lap.routeIndex)}"></span>Ferry&nbsp;${ferry}`;
}

/** The time, with its day wherever that is not the day of time 0. */
function moment(seconds: number, clock: Clock): string {
  const day = clock.day(seconds);
  return `${clock.time(seconds)}${day === clock.day(0) ? '' : ` <span class="muted">${day}</span>`}`;
}

export function launchTable(itineraries: Itinerary[], { mission, clock, units, coordinates }: Briefed): string {
  const rows = itineraries.map((itinerary) => {
    const { lap, catchUp } = itinerary;
    const [trip] = tripsOf(mission, itinerary);
    const from = catchUp ? formatPosition(catchUp.from, coordinates) : (mission.base ?? lap.calls[0].place).id;
    const legs = [...(catchUp?.calls ?? []), ...lap.calls];
    const longestLeg = legs.reduce((longest, { legMetres }) => Math.max(longest, legMetres), 0);
    return cells('td', LAUNCH_COLUMNS, [
      ferryName(itinerary),
      trip ? `<b>${moment(trip.launch, clock)}</b>` : 'Stays',
      escapeMarkup(from),
      lap.calls.length.toLocaleString('en-US'),
      formatDistance(lap.metres, units),
      formatDuration(lap.period),
      formatDistance(longestLeg, units),
    ]);
  });
  return `${tableStart(LAUNCH_COLUMNS)}${rows.map((row) => `<tr>${row}</tr>\n`).join('')}${TABLE_END}`;
}

/** For each of a lap's stops, the number of the sortie that is launched from it. */
function sortieNumbers({ lap }: Itinerary, mission: Mission): Map<number, number> {
  const { calls } = lap;
  const launches = calls.flatMap(({ site }, index) =>
    !site && calls[(index + 1) % calls.length].site ? index + 1 : [],
  );
  return new Map(hasSorties(mission, { lap }) ? launches.map((call, index) => [call, index + 1]) : []);
}

function callRow(call: NumberedCall, sortie: number | undefined, { clock, units, coordinates }: Briefed): string {
  const { place, site, arrive, depart, legMetres } = call;
  const contents = [
    String(call.number),
    escapeMarkup(place.id) + (sortie ? ` <span class="muted">· sortie ${sortie}</span>` : ''),
    formatPosition(place, coordinates),
    clock.time(arrive),
    depart - arrive < 0.5 ? '–' : hoursMinutesSeconds(depart - arrive),
    clock.time(depart),
    formatDistance(legMetres, units),
  ];
  return `<tr${site ? '' : ' class="base"'}>${cells('td', CALL_COLUMNS, contents)}</tr>\n`;
}

/** A ferry's totals and the first `listedLaps` of its timetable. */
export function* ferrySection(itinerary: Itinerary, listedLaps: number, briefed: Briefed): Generator<string> {
  const { mission, laps, clock, units } = briefed;
  const { lap, catchUp, offset } = itinerary;
  const [begins, ends] = [catchUp ? 0 : offset + lap.calls[0].arrive, finishTime(itinerary, laps)];
  const metres = laps * lap.metres + sumLegs(catchUp?.calls ?? []);
  const laterLaps =
    listedLaps < laps ? ` Each later lap is ${hoursMinutesSeconds(lap.period)} after the one before.` : '';
  yield `<section>\n<h2>${ferryName(itinerary)}</h2>\n<p>${catchUp?.calls.length ? 'Catch-up and ' : ''}${formatCount(laps, 'lap')}: `;
  yield `${formatDistance(metres, units)} in ${formatDuration(ends - begins)}, ending at `;
  yield `${escapeMarkup(lap.calls[0].place.id)} at ${moment(ends, clock)}.${laterLaps}</p>\n${tableStart(CALL_COLUMNS)}`;
  const sorties = sortieNumbers(itinerary, mission);
  let heading = '';
  for (const call of callsOf(itinerary, listedLaps)) {
    const lapName = call.lap === 0 ? 'Catch-up' : laps > 1 || catchUp ? `Lap ${call.lap}` : '';
    const current = [lapName, clock.day(call.arrive)].filter(Boolean).join(' · ');
    if (current !== heading) yield `<tr class="heading"><td colspan="${CALL_COLUMNS.length}">${current}</td></tr>\n`;
    heading = current;
    yield callRow(call, call.lap > 0 ? sorties.get(call.number) : undefined, briefed);
  }
  yield `${TABLE_END}</section>\n`;
}
