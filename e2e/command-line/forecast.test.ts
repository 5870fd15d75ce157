import { expect, test } from 'vitest';
import { twoShuttles } from '../support/missions';
import { morningRound } from '../support/operation-missions';
import { file, runCommand } from './command';

function forecast(events: string, ...flags: string[]) {
  const { mission, plan } = twoShuttles();
  const [missionPath, planPath, eventsPath] = [JSON.stringify(mission), JSON.stringify(plan), events].map(
    (text, index) => file(`file-${index}`, text),
  );
  return runCommand(['forecast', missionPath, planPath, '--events', eventsPath, ...flags]);
}

const LOSS = JSON.stringify({ events: [{ type: 'ferry-down', at: 4500, ferry: 2 }] });

test('it gives each site’s level, peak and loss, and one alert for a lost ferry', () => {
  const { sites, alerts } = JSON.parse(forecast(LOSS, '--until', '10000', '--json').stdout);
  expect(sites[0]).toMatchObject({ id: 'Alder', level: 0, peak: 2e6, overflowAt: null, lost: 0 });
  expect(sites[2]).toMatchObject({ id: 'Cedar', level: 1.5e6, overflowAt: 9000, lost: 300_000 });
  expect(alerts).toMatchObject([
    { kind: 'overflow', severity: 'urgent', site: 'Cedar', at: 9000, message: expect.stringContaining('F2 went down') },
  ]);
  expect(forecast(LOSS, '--until', '1e15').stdout).toContain('Cedar overflows at 2 h 30 min');
});

test('a CSV log gives the same numbers as an events file, once the start is known', () => {
  const [log, flags] = [
    'time,type,ferry\n2027-03-01 09:15,ferry down,F2',
    ['--until', '1d', '--json', '--time-zone', 'Europe/Athens'],
  ];
  expect(forecast(log, ...flags)).toMatchObject({ status: 1, stderr: expect.stringContaining('--start') });
  const [fromCsv, fromJson] = [log, LOSS].map((events) => forecast(events, ...flags, '--start', '2027-03-01T06:00Z'));
  expect([fromCsv.status, fromCsv.stdout]).toEqual([0, fromJson.stdout]);
});

test('with working hours, a start joins the plan at its next working time, and a log is read in the mission’s zone', () => {
  const { mission, plan } = morningRound();
  const paths = [mission, plan].map((json, index) => file(`round-${index}.json`, JSON.stringify(json)));
  const levelAfter = (...flags: string[]): number => {
    const { stdout } = runCommand([
      'forecast',
      ...paths,
      '--start',
      '2027-03-05T18:00Z',
      '--until',
      '3d',
      '--json',
      ...flags,
    ]);
    return JSON.parse(stdout).sites[0].level;
  };
  // From Friday evening, the first call at Alder is on Monday, 1,000 s after 06:00 UTC.
  expect(levelAfter()).toBeCloseTo(1000 * (12 * 3600 - 1000));
  const log = file('weather.csv', 'time,type,ferry\n2027-03-08 07:30,weather,');
  expect(levelAfter('--events', log)).toBeCloseTo(1000 * 3 * 86_400);
});

test('a bad event is a fault in an input, and a bad flag is wrong usage', () => {
  const stranger = JSON.stringify({ events: [{ type: 'reading', at: 1, site: 'Elm', level: 1 }] });
  expect(forecast(stranger, '--until', '60')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('no site called "Elm"'),
  });
  expect([[], ['--until', '-5'], ['--until', '1e300']].map((flags) => forecast(LOSS, ...flags).status)).toEqual([
    2, 2, 2,
  ]);
});
