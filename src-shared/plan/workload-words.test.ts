import { expect, test } from 'vitest';
import { emptyMission } from '../mission/samples/empty';
import { describeFrequency, describeRoute, describeTimeAway } from './workload-words';

test.each([
  [12.4, 41.26, '12 sorties a week', '41.3 h a week away from the base.'],
  [1.5, 0.8, '1.5 sorties a week', '48 min a week away from the base.'],
  [0.97, 2, '1 sortie a week', '2 h a week away from the base.'],
  [0.5, 3, '1 sortie every 14 days, on average', '6 h a sortie, or 3 h a week.'],
  [0.1, 0.05, '1 sortie every 10 weeks, on average', '30 min a sortie, or 3 min a week.'],
])('%d sorties and %d hours a week', (sortiesAWeek, hours, frequency, time) => {
  const workload = { duty: hours / 168, sortiesAWeek, secondsAWeek: 3600 * hours };
  expect([describeFrequency(workload).join(' '), describeTimeAway(workload)]).toEqual([frequency, time]);
});

test('a route is told as sorties, days and how often it repeats', () => {
  const restless = { ...emptyMission(''), base: { id: 'Camp', lat: 0, lon: 0 } };
  const mission = { ...restless, fleet: { ...restless.fleet, hours: { from: 0, to: 36_000 } } };
  const routeOf = (days: number, ...departures: number[]) => ({
    period: days * 86_400,
    offsets: [0],
    stops: departures.flatMap((arrive) => [
      { site: 'Camp', arrive, dwell: 0 },
      { site: 'Trap', arrive: arrive + 600, dwell: 0 },
      { site: 'Camp', arrive: arrive + 1200, dwell: 0 },
    ]),
  });
  expect(describeRoute(mission, routeOf(21, 0, 3600, 86_400))).toBe('3 sorties on 2 days every 3 weeks');
  expect(describeRoute(mission, routeOf(1, 0, 3600))).toBe('2 sorties a day');
  expect(describeRoute(mission, routeOf(1, 3600, 86_400))).toBe('2 sorties a day');
  expect(describeRoute(restless, routeOf(0.25, 0))).toBe('1 sortie every 6 h');
});
