import { readFileSync } from 'node:fs';
import { beforeEach, expect, it } from 'vitest';
import { file, runCommand } from './command';

const manual = (page: string) => readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), 'utf8');
const run = (line: string) => runCommand(line.split(' '));

beforeEach(() => {
  const [, list] = /```csv\n([^`]*)```/.exec(manual('crews'))!;
  file('moorings.csv', list.replace(/^ +/gm, '').replace('Harbour,base', 'Harbour,'));
});

it('runs the manual’s example of a crew’s flags', () => {
  const [, importing, output, planning] = /^ferrydeck (import moorings.*) > (.*)\nferrydeck (.*)$/m.exec(
    manual('command-line'),
  )!;
  const imported = run(importing);
  const mission = imported.json();
  expect(mission).toMatchObject({
    version: 2,
    base: { id: 'Harbour' },
    objective: 'fill',
    fillLimit: 0.8,
    timeZone: 'Europe/Athens',
  });
  const { from, to, days, utcOffset } = mission.fleet.hours;
  expect([from + utcOffset, to + utcOffset, days, mission.sites.length]).toEqual([
    8 * 3600,
    17 * 3600,
    [1, 2, 3, 4, 5],
    12,
  ]);
  file(output, imported.stdout);
  expect(run(planning).stdout).toMatch(
    /^[\d.]+ sorties? a week(?:, on average)?: [\d.]+ h a week away from the base\.\nFullest buffer: \d+%/m,
  );
});

it('takes a base by its position, and a limit as a fraction', () => {
  expect(
    run('import moorings.csv --base 36.0,14.3 --fill-limit 0.5 --endurance 2h --turnaround 10min').json(),
  ).toMatchObject({
    base: { id: 'Base', lat: 36, lon: 14.3 },
    fillLimit: 0.5,
    fleet: { endurance: 7200, turnaround: 600 },
  });
});

it.each([
  ['--hours 8-17', 1, 'Give one with --base'],
  ['--base Nowhere', 1, '--base needs the name of a site, or a position'],
  ['--base Harbour --hours 8', 2, 'is not a span of hours'],
  ['--base Harbour --fill-limit 120%', 2, 'at most 100%'],
  [
    '--base Harbour --hours 8-17 --days Mon --fill-limit 80% --iterations 20',
    3,
    'The days off alone take Dwejra past 80%',
  ],
  ['--base Harbour --hours 8-17 --planner exact', 3, 'does not apply with working hours'],
])('plan %s exits with %d', (flags, status, message) => {
  expect(run(`plan moorings.csv ${flags}`)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});
