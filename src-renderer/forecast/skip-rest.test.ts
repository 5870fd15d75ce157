import { expect, test } from 'vitest';
import { Forecast } from '@shared/forecast/forecast';
import { emptyMission } from '@shared/mission/samples/empty';
import { afterRest } from './skip-rest';

test('time leaps only while every ferry is at the base', () => {
  const [base, site] = [
    { id: 'Base', lat: 0, lon: 0 },
    { id: 'A', lat: 0.001, lon: 0, rate: 1 },
  ];
  const stops = [
    { site: 'Base', arrive: 0, dwell: 900 },
    { site: 'A', arrive: 950, dwell: 0 },
  ];
  const mission = { ...emptyMission(''), base, sites: [site], fleet: { count: 2, speed: 10 } };
  const forecast = new Forecast(mission, { routes: [{ period: 1000, offsets: [0, 300], stops }] });
  expect([1050, 1250, 1400, 1920].map((time) => afterRest(forecast, time))).toEqual([1200, 1250, 1900, 1920]);
});
