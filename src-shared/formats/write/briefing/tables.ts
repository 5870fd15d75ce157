import { formatCount, formatDistance, formatDuration } from '../../../common/format';
import { formatPosition } from '../../../geo/coordinates';
import { geodesicMetres } from '../../../geo/distance';
import type { Mission } from '../../../mission/schema';
import { routeColour } from '../../../plan/route-colours';
import { metresAlong, type Leg } from '../../../travel/leg';
import { hoursMinutesSeconds, type Clock } from '../clock';
import {
  callsOf,
  finishTime,
  isFromAfar,
  isUnderWay,
  legsAfter,
  type ExportCall,
  type ExportFerry,
  type NumberedCall,
} from '../export-plan';
import type { Grounded } from '../groundwork';
import type { ExportOptions } from '../options';
import { hasSeparateSorties, homeOf, joiningWays, sortiesOf } from '../sorties';
import { isSameSpot } from '../stays';
import { escapeMarkup } from '../text';

export interface Briefed extends Grounded, ExportOptions {
  laps: number;
  clock: Clock;
  /** Whether the same dates give a file for each sortie. */
  hasDatedFiles: boolean;
}

export type Columns = [heading: string, style?: 'number' | 'position' | 'tick' | 'notes'][];

const LAUNCH_COLUMNS: Columns = [
  ['Ferry'],
  ['Launch', 'number'],
  ['From'],
  ['Calls a lap', 'number'],
  ['Lap', 'number'],
  ['Lap time', 'number'],
  ['Longest leg', 'number'],
];
export const CALL_COLUMNS: Columns = [
  ['Call', 'number'],
  ['Site'],
  ['Position', 'position'],
  ['Arrive', 'number'],
  ['Stay', 'number'],
  ['Leave', 'number'],
  ['Next leg', 'number'],
];

export function cells(tag: 'th' | 'td', columns: Columns, contents: string[]): string {
  return columns.map(([, style], at) => `<${tag}${style ? ` class="${style}"` : ''}>${contents[at]}</${tag}>`).join('');
}

export function tableStart(columns: Columns): string {
  const headings = columns.map(([heading]) => heading);
  return `<table>\n<thead><tr>${cells('th', columns, headings)}</tr></thead>\n<tbody>\n`;
}

export const TABLE_END = '</tbody>\n</table>\n';

export function ferryName({ ferry, route }: ExportFerry): string {
  return `<span class="swatch" style="background:${routeColour(route.routeIndex)}"></span>Ferry&nbsp;${ferry}`;
}

/** The time, with its day wherever that is not the day of time 0. */
function moment(seconds: number, clock: Clock): string {
  const day = clock.day(seconds);
  return `${clock.time(seconds)}${day === clock.day(0) ? '' : ` <span class="muted">${day}</span>`}`;
}

function aside(text: string): string {
  return ` <span class="muted">· ${text}</span>`;
}

export function launchTable(exportFerries: ExportFerry[], briefed: Briefed): string {
  const { mission, clock, units, coordinates } = briefed;
  const rows = exportFerries.map((exportFerry) => {
    const { route, leadIn } = exportFerry;
    const [sortie] = sortiesOf(briefed, exportFerry);
    const [place, home] = [mission.base ?? (leadIn?.calls.at(0) ?? route.calls[0]).place, homeOf(briefed, exportFerry)];
    const from =
      leadIn?.kind === 'catch-up'
        ? escapeMarkup(formatPosition(leadIn.firstLeg.from, coordinates))
        : escapeMarkup(place.id) + (isSameSpot(place, home) ? '' : aside(`at ${formatPosition(home, coordinates)}`));
    const joins = mission.base && leadIn?.kind === 'launch' && leadIn.calls.find(({ site }) => site);
    const legs = legsAfter([...(leadIn?.calls ?? []), ...route.calls]);
    const longestLeg = legs.reduce((longest, { metres }) => Math.max(longest, metres), 0);
    return cells('td', LAUNCH_COLUMNS, [
      ferryName(exportFerry),
      sortie ? `<b>${moment(sortie.launch, clock)}</b>` : 'Stays',
      from + (joins ? aside(`to ${escapeMarkup(joins.place.id)}`) : ''),
      route.calls.length.toLocaleString('en-US'),
      formatDistance(route.metres, units),
      route.isStay ? '–' : formatDuration(route.period),
      formatDistance(longestLeg, units),
    ]);
  });
  return `${tableStart(LAUNCH_COLUMNS)}${rows.map((row) => `<tr>${row}</tr>\n`).join('')}${TABLE_END}`;
}

/** For each of a lap's stops, the number of the sortie that is launched from it. */
function sortieNumbers({ route }: ExportFerry, mission: Mission): Map<number, number> {
  const calls = route.neverMoves ? [] : route.calls;
  const launches = calls.flatMap(({ site }, index) =>
    !site && calls[(index + 1) % calls.length].site ? index + 1 : [],
  );
  return new Map(hasSeparateSorties(mission, route) ? launches.map((call, index) => [call, index + 1]) : []);
}

/** All of `CALL_COLUMNS` but the first. */
export function callCells(call: ExportCall, { clock, units, coordinates }: Briefed, remark = ''): string[] {
  const { place, point, arrive, depart, leg } = call;
  const stay = depart - arrive < 0.5 ? '–' : hoursMinutesSeconds(depart - arrive);
  return [
    escapeMarkup(place.id) +
      (isFromAfar(call) ? aside(`from ${formatDistance(geodesicMetres(place, point), units)} off`) : '') +
      remark,
    formatPosition(point, coordinates),
    clock.time(arrive),
    ...(call.isStay ? ['Stays', '–', '–'] : [stay, clock.time(depart), formatDistance(leg.metres, units)]),
  ];
}

function callRow(call: NumberedCall, sortie: number | undefined, briefed: Briefed): string {
  const contents = [String(call.number), ...callCells(call, briefed, sortie ? aside(`sortie ${sortie}`) : '')];
  return `<tr${call.site ? '' : ' class="base"'}>${cells('td', CALL_COLUMNS, contents)}</tr>\n`;
}

function describeWays(exportFerry: ExportFerry, briefed: Briefed): string {
  const { out, back } = joiningWays(briefed, exportFerry);
  const describe = (name: string, { path, metres }: Leg): string =>
    path.length > 2 ? ` The way ${name} goes round zones, and adds ${formatDistance(metres, briefed.units)}.` : '';
  return describe('to its first call', out) + describe('home', back);
}

/** A ferry's totals and the first `listedLaps` of its timetable. */
export function* ferrySection(exportFerry: ExportFerry, listedLaps: number, briefed: Briefed): Generator<string> {
  const { mission, laps, clock, units } = briefed;
  const { route, leadIn, offset } = exportFerry;
  const [begins, ends] = [
    isUnderWay(exportFerry) ? 0 : (leadIn?.depart ?? offset + route.calls[0].arrive),
    finishTime(exportFerry, laps),
  ];
  const metres = laps * route.metres + metresAlong(legsAfter(leadIn?.calls ?? []));
  const laterLaps =
    listedLaps < laps ? ` Each later lap is ${hoursMinutesSeconds(route.period)} after the one before.` : '';
  const leadInName = leadIn?.kind === 'launch' ? 'Launch' : 'Catch-up';
  const firstStop = escapeMarkup(route.calls[0].place.id);
  const totals = route.isStay
    ? `Stays at ${firstStop} until it is called back.`
    : `${leadIn?.calls.length ? `${leadInName} and ` : ''}${formatCount(laps, 'lap')}: ${formatDistance(metres, units)} ` +
      `in ${formatDuration(ends - begins)}, ending at ${firstStop} at ${moment(ends, clock)}.${laterLaps}`;
  yield `<section>\n<h2>${ferryName(exportFerry)}</h2>\n<p>${totals}${describeWays(exportFerry, briefed)}</p>\n${tableStart(CALL_COLUMNS)}`;
  const sorties = sortieNumbers(exportFerry, mission);
  let heading = '';
  for (const call of callsOf(exportFerry, listedLaps)) {
    const lapName = call.lap === 0 ? leadInName : !call.isStay && (laps > 1 || leadIn) ? `Lap ${call.lap}` : '';
    const current = [lapName, clock.day(call.arrive)].filter(Boolean).join(' · ');
    if (current !== heading) yield `<tr class="heading"><td colspan="${CALL_COLUMNS.length}">${current}</td></tr>\n`;
    heading = current;
    yield callRow(call, call.lap > 0 ? sorties.get(call.number) : undefined, briefed);
  }
  yield `${TABLE_END}</section>\n`;
}
