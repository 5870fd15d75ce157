import { expect, test } from 'vitest';
import { Forecast } from '@shared/forecast/forecast';
import { Ground } from '@shared/travel/zones/test-support';
import { catchUpLegs, waysBack } from './catch-up-legs';

const ground = new Ground();
const mission = ground.mission([ground.site('A', 0, 0, { reach: 200 })], [ground.box('Reef', [-300, -900, 300, -700])]);
const at = ground.at(0, -100);
const routes = [{ period: 100, offsets: [0], stops: [{ site: 'A', arrive: 0, dwell: 100, at }] }];
const from = ground.at(0, -1500);

test('a catch-up is drawn by its own turning points, to where its call is made', () => {
  const path = [ground.at(500, -800)];
  const late = [{ ...routes[0], offsets: [400] }];
  const stage = { at: 50, routes: late, ferryNumbers: [1], catchUps: [{ ferry: 1, from, path, stops: [] }] };
  const { timetable } = new Forecast(mission, { routes }, { stages: [stage] });
  expect(catchUpLegs(timetable, stage, 0)).toMatchObject([{ legs: [{ path: [from, ...path, at] }] }]);
  expect(catchUpLegs(timetable, stage, 400)).toEqual([]);
});

test('a ferry’s way back is drawn round the zones, for as long as it is on it', () => {
  const events = [{ type: 'ferry-up', at: 50, ferry: 1, position: from }];
  const { timetable } = new Forecast(mission, { routes }, { events });
  expect([0, 60, 1000].map((time) => waysBack(timetable, time).length)).toEqual([0, 1, 0]);
  expect(waysBack(timetable, 60)[0].legs[0].path.length).toBeGreaterThan(2);
});
