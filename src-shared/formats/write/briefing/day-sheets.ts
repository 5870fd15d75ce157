import { formatCount, formatDistance, formatDuration } from '../../../common/format';
import { append, sumOf } from '../../../common/lists';
import { formatTimeOfDay } from '../../../common/time/write';
import { formatPosition } from '../../../geo/coordinates';
import { metresAlong } from '../../../travel/leg';
import { dayOf, instantOf, spellDay, type Dating } from '../dates/days';
import { leadInOfSortie, legsOfSortie } from '../dates/named-sorties';
import type { NamedSortie } from '../export-plan';
import { isSameSpot } from '../stays';
import { escapeMarkup } from '../text';
import { callCells, CALL_COLUMNS, cells, ferryName, TABLE_END, tableStart, type Briefed, type Columns } from './tables';

const DAY_COLUMNS: Columns = [
  ['Day'],
  ['Sorties', 'number'],
  ['First leaves', 'number'],
  ['Last returns', 'number'],
  ['Calls', 'number'],
  ['Distance', 'number'],
  ['Time away', 'number'],
];
const SHEET_COLUMNS: Columns = [['Done', 'tick'], ...CALL_COLUMNS.slice(1), ['Notes', 'notes']];
const BOX = '<span class="box"></span>';

/** The sorties that leave on one date. */
export type Day = NamedSortie[];

export function byDay(sorties: NamedSortie[]): Day[] {
  const days = new Map<number, Day>();
  for (const sortie of sorties) append(days, sortie.day, sortie);
  return [...days.values()];
}

export function countRows(day: Day): number {
  return sumOf(day, ({ calls }) => calls.length + 2);
}

/** 08:00, with its date if that is not the sheet's. */
function timeOn(day: number, seconds: number, dating: Dating): string {
  const own = dayOf(dating, seconds);
  return formatTimeOfDay(instantOf(dating, seconds), dating.zone) + (own === day ? '' : ` on ${spellDay(own)}`);
}

function totalsOf(sorties: NamedSortie[], { units }: Briefed): { calls: number; distance: string; away: string } {
  return {
    calls: sumOf(sorties, ({ calls }) => calls.length),
    distance: formatDistance(metresAlong(sorties.flatMap(legsOfSortie)), units),
    away: formatDuration(sumOf(sorties, ({ leaves, returns }) => returns - leaves)),
  };
}

function describeTotals(sorties: NamedSortie[], briefed: Briefed): string {
  const { calls, distance, away } = totalsOf(sorties, briefed);
  return `${formatCount(calls, 'call')}, ${distance}, ${away} away`;
}

/** A row for each day that has a sortie. */
export function dayTable(days: Day[], briefed: Briefed, dating: Dating): string {
  const rows = days.map((sorties) => {
    const [{ day, leaves }] = sorties;
    const { calls, distance, away } = totalsOf(sorties, briefed);
    const returns = sorties.reduce((last, sortie) => Math.max(last, sortie.returns), 0);
    const times = [leaves, returns].map((seconds) => timeOn(day, seconds, dating));
    const counts = [sorties.length, calls].map((count) => count.toLocaleString('en-US'));
    return `<tr>${cells('td', DAY_COLUMNS, [`<b>${spellDay(day)}</b>`, counts[0], ...times, counts[1], distance, away])}</tr>\n`;
  });
  return `${tableStart(DAY_COLUMNS)}${rows.join('')}${TABLE_END}`;
}

function* sortieSheet(sortie: NamedSortie, briefed: Briefed, dating: Dating): Generator<string> {
  const { exportFerry, before, calls, after, day, leaves, returns, name } = sortie;
  const { clock, units, coordinates, hasDatedFiles } = briefed;
  const row = (contents: string[], style = ''): string =>
    `<tr${style}>${cells('td', SHEET_COLUMNS, [BOX, ...contents, ''])}</tr>\n`;
  const [wayOut] = legsOfSortie(sortie);
  const leadIn = leadInOfSortie(sortie);
  // The date is repeated, since a day may run over several pages.
  const facts = [
    spellDay(day),
    describeTotals([sortie], briefed),
    leadIn && `part of the ${leadIn}`,
    hasDatedFiles && `file ${name}`,
  ];
  const times = `leaves ${timeOn(day, leaves, dating)}, returns ${timeOn(day, returns, dating)}`;
  yield `<div class="sortie">\n<h3>${ferryName(exportFerry)} ${times}</h3>\n`;
  yield `<p class="muted">${facts.filter(Boolean).join(' · ')}</p>\n`;
  yield tableStart(SHEET_COLUMNS);
  const isAtBase = before !== undefined || isSameSpot(wayOut.from, after.point);
  const origin = [isAtBase ? escapeMarkup(after.place.id) : 'Under way', formatPosition(wayOut.from, coordinates)];
  yield row([...origin, '', '', clock.time(leaves), formatDistance(wayOut.metres, units)], ' class="base"');
  for (const call of calls) yield row(callCells(call, briefed));
  yield row([...callCells(after, briefed).slice(0, 3), '', '', ''], ' class="base"');
  yield `${TABLE_END}</div>\n`;
}

/** One day's page, to take along. */
export function* daySheet(sorties: Day, briefed: Briefed, dating: Dating): Generator<string> {
  const totals = `${formatCount(sorties.length, 'sortie')}: ${describeTotals(sorties, briefed)}`;
  yield `<section class="day">\n<h2>${spellDay(sorties[0].day)}</h2>\n`;
  yield `<p class="muted">${escapeMarkup(briefed.mission.name || 'Mission')} · ${totals} · Times in ${escapeMarkup(dating.zone.name)}</p>\n`;
  for (const sortie of sorties) yield* sortieSheet(sortie, briefed, dating);
  yield '</section>\n';
}
