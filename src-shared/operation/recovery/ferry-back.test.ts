import { expect, test } from 'vitest';
import { parseEvents } from '../../forecast/check-event';
import { pair, triangle } from '../../forecast/fixtures';
import { Forecast } from '../../forecast/forecast';
import { Present } from './present';

function forecastWith({ mission, plan }, ...events) {
  return new Forecast(mission, plan, { events: parseEvents({ events }, mission) });
}

const down = { type: 'ferry-down', at: 150, ferry: 1 };
const back = (at, position) => ({ type: 'ferry-up', at, ferry: 1, position });
const statuses = (forecast, from, to) => forecast.calls(from, to).map(({ site, status }) => `${site} ${status}`);

test('a ferry that comes back somewhere starts from there, and makes no call that it cannot reach', () => {
  // 3,008 m south of A: 301 s from A, and 401 s from B.
  const position = { lat: 59.973, lon: 5 };
  const forecast = forecastWith(pair(), down, back(450, position));
  expect(forecast.ferriesAt(450)).toMatchObject([{ lat: expect.closeTo(59.973, 9), state: 'travelling', site: 'A' }]);
  expect(statuses(forecast, 400, 1100)).toEqual(['A down', 'B down', 'A planned', 'B planned']);
  expect([...forecast.levelsAt(800)]).toEqual([200_000, 160_000]);
  expect(forecast.levelsAt(920)[0]).toBe(116_000);
});

test('without a position, it is where it would have been', () => {
  const forecast = forecastWith(pair(), down, back(450));
  expect(forecast.ferriesAt(450)).toMatchObject([{ lat: 60, state: 'calling' }]);
  expect(forecast.levelsAt(520)[0]).toBe(99_000 - 70 * 700);
});

test('one that is back at a site during its call there makes the rest of it', () => {
  const forecast = forecastWith(pair(), down, back(450, { lat: 60, lon: 5 }));
  expect(forecast.levelsAt(520)[0]).toBe(99_000 - 70 * 700);
});

test('at the base it waits until it has to leave, and an instant call at the moment it arrives counts', () => {
  const { base } = triangle().mission;
  const forecast = forecastWith(triangle(), down, back(350, { lat: base.lat, lon: base.lon }));
  expect(forecast.ferriesAt(390)).toMatchObject([{ lon: base.lon, state: 'waiting', site: 'Home' }]);
  expect([...forecast.levelsAt(500)]).toEqual([120_000, 0]);
});

test('one that comes back at the base unloads, and one that comes back elsewhere keeps its cargo', () => {
  const { base, sites } = triangle().mission;
  const aboardAt = ({ lat, lon }) => forecastWith(triangle(), down, back(350, { lat, lon })).aboardAt(350).get(1);
  expect([aboardAt(base), aboardAt(sites[0])]).toEqual([0, 30_000]);
});

test('a delay on the way back shifts the call that it joins', () => {
  const delay = { type: 'delay', at: 500, ferry: 1, seconds: 60 };
  const forecast = forecastWith(pair(), down, back(450, { lat: 59.973, lon: 5 }), delay);
  expect(forecast.calls(450, 900).find(({ status }) => status === 'planned')).toMatchObject({ site: 'A', arrive: 860 });
});

test('a recovery starts from where it is, also when the routes had left it out', () => {
  const position = { lat: 59.973, lon: 5 };
  const withoutIt = { stages: [{ at: 300, routes: [], ferryNumbers: [], catchUps: [] }] };
  const forecast = forecastWith(pair(), down, back(450, position));
  for (const past of [forecast, forecast.with(withoutIt)]) {
    const [starter] = new Present(past, 450).starters;
    expect(starter.from.lat).toBeCloseTo(59.973, 9);
    expect(starter.secondsTo(past.mission.sites[0])).toBeCloseTo(300.8, 1);
  }
  const [stopped] = new Present(forecastWith(pair(), down, back(450)).with(withoutIt), 450).starters;
  expect(stopped.from.lat).toBeCloseTo(60.0027, 6);
});
