import { expect, test } from 'vitest';
import { mondayOf } from '@shared/common/time/days';
import { TimeZone } from '@shared/common/time/zones';
import { parseHours, toUtcHours } from '@shared/mission/local-hours';
import { emptyMission } from '@shared/mission/samples/empty';
import type { Mission } from '@shared/mission/schema';
import { dayName, weekName } from './day-names';
import { calendarDay, firstDayOut, type DatedPlan } from './days';
import { sortieTimes } from './sortie-words';

const [HOUR, DAY] = [3600, 86_400];
const WEDNESDAY = Date.parse('2027-03-24') / 1000 / DAY;

/** From that Wednesday in Athens, one sortie of 3 h every 3 weeks. */
function everyThreeWeeks(leaves: number): DatedPlan {
  const empty = emptyMission('');
  const hours = toUtcHours({ ...parseHours('08:00-17:00'), days: [1, 2, 3, 4, 5] }, 2 * HOUR);
  const mission: Mission = { ...empty, base: { id: 'Quay', lat: 0, lon: 0 }, fleet: { ...empty.fleet, hours } };
  const stops = [
    { site: 'Quay', arrive: 0, dwell: leaves },
    { site: 'Buoy', arrive: leaves + HOUR, dwell: 0 },
    { site: 'Quay', arrive: leaves + 3 * HOUR, dwell: 0 },
  ];
  const plan = { routes: [{ period: 21 * DAY, offsets: [0], stops }] };
  return { mission, plan, start: Date.parse('2027-03-24T00:00+02:00'), zone: new TimeZone('Europe/Athens') };
}

const timesOn = (dated: DatedPlan, day: number): string[] =>
  calendarDay(dated, day).sorties.map((sortie) => sortieTimes(dated, sortie));

test('a week tells days before the start and days off from working days', () => {
  const week = [0, 1, 2, 3, 4, 5, 6].map((step) => calendarDay(everyThreeWeeks(8 * HOUR), mondayOf(WEDNESDAY) + step));
  expect(week.map(({ kind }) => kind).join()).toBe('before-start,before-start,working,working,working,off,off');
  expect(week.map(({ sorties }) => sorties.length)).toEqual([0, 0, 1, 0, 0, 0, 0]);
});

test('the next day out is found across weeks of rest, and read on the clocks of its date', () => {
  const dated = everyThreeWeeks(8 * HOUR);
  expect([-30, 0, 1, 22].map((step) => firstDayOut(dated, WEDNESDAY + step)! - WEDNESDAY)).toEqual([0, 0, 21, 42]);
  expect([timesOn(dated, WEDNESDAY), timesOn(dated, WEDNESDAY + 21)]).toEqual([['08:00–11:00'], ['09:00–12:00']]);
  expect(firstDayOut({ ...dated, plan: { routes: [] } }, WEDNESDAY)).toBeUndefined();
});

test('a sortie belongs to the day on which it leaves', () => {
  expect(timesOn(everyThreeWeeks(23 * HOUR), WEDNESDAY)).toEqual(['23:00–02:00 +1']);
  expect(timesOn(everyThreeWeeks(DAY - 1e-6), WEDNESDAY + 1)).toEqual(['00:00–03:00']);
});

test('days and weeks are named', () => {
  expect([dayName(WEDNESDAY), weekName(WEDNESDAY - 2), weekName(WEDNESDAY + 5)]).toEqual([
    'Wed 24 Mar',
    'Mar 2027',
    'Mar–Apr 2027',
  ]);
});
