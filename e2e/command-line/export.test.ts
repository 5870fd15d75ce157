import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workingWeek } from '../../src-shared/formats/write/dates/fixtures';
import { missionOf, tourOf } from '../../src-shared/formats/write/fixtures';
import { Ground } from '../../src-shared/travel/zones/test-support';
import { file, inFolder, runCommand } from './command';

const { mission, plan } = tourOf(missionOf(['A', 'B', 'C']), 30, 2);

function exportWith(flags: string, files = { mission, plan }) {
  for (const [name, value] of Object.entries(files)) file(`${name}.json`, JSON.stringify(value));
  return runCommand(['export', 'mission.json', 'plan.json', '--out', 'routes', ...flags.split(' ')]);
}

const firstFerry = () => JSON.parse(readFileSync(inFolder('routes/ferry-1.plan'), 'utf8')).mission;

test('writes for an ArduPilot multicopter unless told otherwise, and replaces only with --force', () => {
  expect(exportWith('--format qgc')).toMatchObject({ status: 0, stdout: expect.stringContaining('ferry-2.plan') });
  expect(readdirSync(inFolder('routes'))).toEqual(['ferry-1.plan', 'ferry-2.plan']);
  const plane = '--format qgc --firmware px4 --vehicle plane --altitude 400ft --loiter-radius 120 --laps 4';
  expect(exportWith(plane)).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') });
  expect(firstFerry()).toMatchObject({ firmwareType: 3, vehicleType: 2 });

  expect(exportWith(`${plane} --force`).status).toBe(0);
  const { firmwareType, vehicleType, items } = firstFerry();
  expect([firmwareType, vehicleType, items[2].params[2], items.at(-3).params[1]]).toEqual([12, 1, 120, 3]);
  expect(items[2].params[6]).toBeCloseTo(121.92);
});

test('a fault gets its exit code and its cause, and nothing is written', () => {
  const faults = [
    ['--format pdf', 2, 'Allowed choices are qgc'],
    ['--format gpx --laps 0', 2, 'whole number'],
    ['--format briefing --time-zone Mars', 2, 'Europe/Athens'],
    ['--format gpx --from 2027-02-30', 2, 'a date such as'],
    ['--format gpx --from 2027-03-01 --laps 2', 2, 'cannot be used with'],
    ['--format ics', 2, 'give --start or --from'],
    ['--format csv --laps 1e9', 1, 'at most 416,666 laps'],
    ['--format waypoints --max-items 9', 1, '--max-stops 2'],
  ];
  for (const [flags, status, cause] of faults) {
    expect(exportWith(flags), flags).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(cause) });
  }
  const stranger = exportWith('--format gpx', { mission: missionOf(['A', 'B']), plan });
  expect(stranger).toMatchObject({ status: 1, stderr: expect.stringMatching(/plan.json: .*"C", which is not in/) });
  expect(existsSync(inFolder('routes'))).toBe(false);
});

test('takes the plan inside a saved mission, and warns when it is out of date', () => {
  const saved = { ...mission, fleet: { count: 2, speed: 5 }, plan };
  const { status, stderr } = exportWith('--format csv', { mission: saved, plan: saved });
  expect([status, stderr]).toEqual([0, expect.stringContaining('warning: The plan is out of date')]);
});

test("writes a boat's mission and fence, and names the leg that a zone now breaks", () => {
  const ground = new Ground();
  const sites = [ground.site('A', 0, 0), ground.site('B', 2000, 0)];
  const before = tourOf(ground.mission(sites, [ground.box('Isle', [800, 300, 1200, 700])], { medium: 'water' }));
  const first = exportWith('--format waypoints', before);
  expect(first).toMatchObject({ status: 0, stdout: expect.stringContaining('ferry-1-fence.txt: a fence of 4 points') });
  expect(first.stdout + first.stderr).not.toMatch(/above home|enters the zone/);

  const edited = { ...before.mission, zones: [ground.box('Reef', [800, -100, 1200, 100])] };
  const { status, stderr } = exportWith('--format waypoints --fence-points 0 --force', { ...before, mission: edited });
  expect([status, stderr]).toEqual([0, expect.stringContaining('The leg from "A" to "B" enters the zone "Reef".')]);
  expect(stderr).toContain('also holds ferry-1-fence.txt from an earlier export');
});

test("the manual's commands write one week's sorties and then the next", () => {
  const { mission, plan } = workingWeek();
  file('crew.json', JSON.stringify(mission));
  file('crew-plan.json', JSON.stringify(plan));
  const manual = readFileSync(new URL('../../docs/exporting.md', import.meta.url), 'utf8');
  const [first, second, calendar] = manual.match(/export crew.json .*/g).map((line) => line.split(' '));
  expect(runCommand(first).status).toBe(0);
  file('routes/2027-03-09-0800-ferry-1.plan', 'of an older plan');
  expect(runCommand(second).stderr).toContain('also holds 2027-03-09-0800-ferry-1.plan from an earlier export');
  const times = ['01-0800', '01-1130', '03-0900', '08-0800', '08-1130', '09-0800', '10-0900'];
  expect(readdirSync(inFolder('routes')).sort()).toEqual(times.map((time) => `2027-03-${time}-ferry-1.plan`));
  expect(runCommand(calendar).stdout).toContain('sorties.ics: 3 events');

  expect(exportWith('--format briefing --from 2027-03-06 --to 2027-03-07', { mission, plan })).toMatchObject({
    status: 0,
    stdout: 'No files were written.\n',
    stderr: expect.stringMatching(/The next is on Mon 8 Mar 2027.*add --start 2027-03-05T22:00:00Z/s),
  });
});
