import { expect, test } from 'vitest';
import { file, runCommand } from './command';

const LIST = 'id,lat,lon,rate (B/s)\nPier,60.4,5.3,600\nReef,60.45,5.1,\n';

const ferrydeck = (...args: string[]) => runCommand(args, LIST);

test('flags fill in what a list lacks, and never override a file', () => {
  const filled = ferrydeck(
    'import',
    file('bay.csv', LIST),
    '--rate',
    '86.4MB/day',
    '--ferries',
    '3',
    '--speed',
    '36km/h',
    '--link-rate',
    '8Mbit/s',
  );
  expect(filled.stderr).toBe('');
  expect(filled.json()).toMatchObject({
    name: 'bay',
    fleet: { count: 3, speed: 10, linkRate: 1e6 },
    sites: [{ rate: 600 }, { rate: 1000 }],
  });
  const again = ferrydeck('import', file('bay.json', filled.stdout), '--ferries', '5', '--rate', '1');
  expect(again.json()).toEqual(filled.json());
  expect(again.stderr).toContain('--ferries is ignored');
  expect(ferrydeck('import', '-').stderr).toMatch(/no rate for 1 site \("Reef"\)[^]*one ferry[^]*10 m\/s/);
});

test('a flag whose unit could be bits or bytes says how it was read', () => {
  const list = file('cards.csv', 'id,lat,lon,capacity\nPier,60.4,5.3,32\n');
  const { stderr, json } = ferrydeck('import', list, '--size-unit', 'gb', '--rate', '80kb/s', '--link-rate', '2MBPS');
  expect(json()).toMatchObject({ fleet: { linkRate: 2e6 }, sites: [{ rate: 10_000, capacity: 4e9 }] });
  expect(stderr.match(/\S+ was read as \S+ Write \S+/g)).toEqual([
    'gb was read as Gbit. Write GB',
    'kb/s was read as kbit/s. Write kB/s',
    'MBPS was read as MB/s. Write Mbit/s',
  ]);
});

test('flags replace each guess, and bring distances', () => {
  const list = file('grid.txt', 'Tag|a|b|Volume\nA|0|500000|1,250\nB|1000|500000|2\n');
  const flags =
    '--column id=Tag --column lat=b --column lon=2 --column rate=Volume --swap --utm-zone 33N --decimal comma --rate-unit kB/s --distance-unit km';
  const run = ferrydeck('import', list, ...flags.split(' '), '--distances', file('roads.csv', 'A,B,2\n'));
  expect(run.json()).toMatchObject({
    sites: [{ id: 'A', lat: 0, lon: 15, rate: 1250 }, { id: 'B' }],
    distances: [
      [0, 2000],
      [2000, 0],
    ],
  });
});

test('a newer list updates a mission', () => {
  const mission = file('bay.json', ferrydeck('import', '-', '--ferries', '2').stdout);
  const newer = file('newer.csv', 'id,lat,lon\nHut,60,5\nPier,60.5,5.3\n');
  const run = ferrydeck('import', newer, '--update', mission, '--rate', '7', '--remove-absent');
  expect(run.json()).toMatchObject({
    fleet: { count: 2 },
    sites: [
      { id: 'Pier', lat: 60.5, rate: 600 },
      { id: 'Hut', rate: 7 },
    ],
  });
  expect(run.stderr).toMatch(/Added 1 site: "Hut"\nChanged 1 site: "Pier" \(position\)\nRemoved 1 site: "Reef"/);
  expect(ferrydeck('import', newer, '--update', mission).json().sites).toHaveLength(3);
});

test('check gives the verdict in its exit code', () => {
  const stable = ferrydeck('check', '-', '--rate', '200', '--link-rate', '1kB/s', '--json');
  expect([stable.status, stable.json()]).toEqual([0, { stable: true, utilisation: 0.8, reasons: [] }]);
  const unstable = ferrydeck('check', '-', '--rate', '400', '--link-rate', '1kB/s');
  expect([unstable.status, unstable.stdout]).toEqual([3, expect.stringContaining('Use 2 ferries')]);
});

test('faults exit with 1, and wrong usage with 2', () => {
  const cases: [string[], number, string][] = [
    [['import', 'absent.csv'], 1, 'absent.csv: There is no such file'],
    [['import', file('bad.csv', 'id,lat,lon\nA,\u001b[2J,1')], 1, 'Line 2, column "lat": " [2J"'],
    [['plan', file('bare.csv', 'id,lat,lon\nA,1,1')], 1, '--rate'],
    [['absent.csv'], 1, 'no file'],
    [['chekc'], 2, 'Did you mean check'],
    [['import'], 2, 'missing required argument'],
    [['import', '-', '--speed', 'fast'], 2, '"fast" is not a speed'],
    [['import', '-', '--rate', '1,250'], 2, '1250 or 1.250'],
    [['import', '-', '--utm-zone', '99N'], 2, 'not a UTM zone'],
  ];
  for (const [args, status, message] of cases) {
    expect(ferrydeck(...args)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
  }
});

test('every command has help with examples', () => {
  const commands = [...ferrydeck('--help').stdout.matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);
  expect(commands).toEqual(
    expect.arrayContaining(['import', 'group', 'check', 'plan', 'forecast', 'export', 'pinwheel']),
  );
  for (const name of commands)
    expect(ferrydeck(name, '--help')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Examples:\n  ferrydeck ${name}`),
    });
});

test('a large result comes whole through a pipe', () => {
  const rows = Array.from({ length: 20_000 }, (_, index) => `S${index},1,${index / 1000}`);
  expect(ferrydeck('import', file('field.csv', ['id,lat,lon', ...rows].join('\n'))).json().sites).toHaveLength(20_000);
});
