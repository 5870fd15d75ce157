import { readFileSync } from 'node:fs';
import { beforeEach, expect, it } from 'vitest';
import { file, runCommand } from './command';

const manual = readFileSync(new URL('../../docs/zones.md', import.meta.url), 'utf8');
const LAKE = [
  [-68.85, 45.7],
  [-68.75, 45.7],
  [-68.75, 45.8],
  [-68.85, 45.8],
  [-68.85, 45.7],
];
const run = (line: string) => runCommand(line.split(' '));

beforeEach(() => {
  file('buoys.csv', 'id,lat,lon\nNorth,45.79,-68.8\nSouth,45.71,-68.8\nMiddle,45.75,-68.785');
  file('lake.geojson', JSON.stringify({ type: 'Polygon', coordinates: [LAKE] }));
  file('airspace.txt', /^AC R\n[^`]*/m.exec(manual)![0]);
});

it('runs the manual’s example of zones from files', () => {
  const [[, importing, output], [, checking]] = manual
    .split('## Zones from files')[1]
    .matchAll(/^ferrydeck (.*?)(?: > (.*))?$/gm);
  const imported = run(importing);
  expect(imported.json()).toMatchObject({
    version: 2,
    fleet: { clearance: 30 },
    zones: [{ id: 'lake', kind: 'keep-in' }],
  });
  file(output, imported.stdout);
  expect(run(checking)).toMatchObject({ status: 0, stderr: expect.stringContaining('Switched off 1 shape') });
});

it('names a site that cannot be reached, until it is given the reach', () => {
  const checked = run('check buoys.csv --rate 1 --zones airspace.txt --json');
  expect([checked.status, checked.json()]).toEqual([
    3,
    { stable: true, utilisation: 0, reasons: [], unreachable: ['Middle'] },
  ]);
  expect(checked.stderr).toMatch(/See --altitude[^]*"Middle" is inside zone "Glider field"/);
  expect(run('check buoys.csv --rate 1 --zones airspace.txt --reach 0.5NM').status).toBe(0);
});

it('adds no built-in land beside a keep-in, and keeps zones through an update and a grouping', () => {
  const { stdout, json } = run('import buoys.csv --medium water --keep-in lake.geojson');
  file('lake.json', stdout);
  expect(json().zones).toHaveLength(1);
  const updated = run('import buoys.csv --update lake.json --zones airspace.txt').json();
  expect(updated.zones).toMatchObject([...json().zones, { id: 'Glider field', off: true }]);
  expect(run('group lake.json --range 6km').json()).toMatchObject({ sites: [{ id: 'North' }], zones: json().zones });
});

it('names the file of zones that is at fault', () => {
  const refused = run('check buoys.csv --zones airspace.txt --zones buoys.csv');
  expect([refused.status, refused.stderr]).toEqual([
    1,
    expect.stringContaining('buoys.csv: This is text of no known kind'),
  ]);
});

it('warns when zones are added with no clearance', () => {
  const importing = 'import buoys.csv --medium air --keep-in lake.geojson';
  expect(run(importing).stderr).toContain('warning: The clearance is 0 m');
  expect(run(`${importing} --clearance 0m`).stderr).not.toContain('clearance');
});
