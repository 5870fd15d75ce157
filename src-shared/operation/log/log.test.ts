import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pair } from '../../forecast/fixtures';
import { forecastOf } from '../schema';
import { previewImport } from './preview';
import { logCsv } from './write-csv';

const START = Date.UTC(2027, 2, 1, 6);
const NOW = START + 60 * 86_400_000;

function operationWith(events = [], given = pair({ count: 2 })) {
  const log = events.map((event, index) => ({
    id: index + 1,
    source: 'operator',
    ...(event.event ? event : { event }),
  }));
  return { ...given, start: START, log, recoveries: [] };
}

function preview(text, operation = operationWith(), choices = {}) {
  const bytes = typeof text === 'string' ? new TextEncoder().encode(text) : text;
  return previewImport(bytes, operation, forecastOf(operation), { zone: 'UTC', radius: 100, ...choices }, NOW);
}

const eventsOf = ({ candidates, reason }) => candidates?.map(({ entry }) => entry.event) ?? reason;

describe('a CSV log', () => {
  const expected = [
    { type: 'call', at: 120, ferry: 1, site: 'A', bytes: 36_500 },
    { type: 'reading', at: 600, site: 'B', level: 50_000 },
  ];

  test.each([
    'time,type,site,ferry,bytes,level\n2027-03-01T06:02:00Z,call,A,1,36500,\n2027-03-01T06:10:00Z,reading,B,,,50000',
    'Field log\n\nDate;Time;Station;Ferry;Collected (kB);Level (%)\r\n01.03.2027;06:02;a;F1;36,5;\r\n01.03.2027;06:10;B;;;25\r\n',
    'at\tevent\tsite\tvalue\n120\tCall\tA\t36.5 kB\n600\tReading\tB\t25%',
    'timestamp,site,bytes,level\n1803880920,A,"36,500",n/a\n1803881400000,B,-,50 kB',
  ])('is read as people write it: %j', (text) => {
    expect(eventsOf(preview(text))).toEqual(expected);
  });

  test('a name may lack its accents, unless that makes it two sites', () => {
    const named = (...ids) => {
      const { mission } = pair();
      mission.sites.forEach((site, index) => (site.id = ids[index]));
      return eventsOf(preview('at,site,level\n1,rabida,5', operationWith([], { mission, plan: { routes: [] } })));
    };
    expect(named('Rábida', 'B')).toMatchObject([{ site: 'Rábida' }]);
    expect(named('Rábida', 'Ràbida')).toContain('There is no site called "rabida"');
  });

  test('times without a zone are in the one chosen', () => {
    expect(
      eventsOf(preview('time,site,level\n2027-03-01 08:10,B,50000', undefined, { zone: 'Europe/Athens' })),
    ).toEqual([expected[1]]);
  });

  test.each([
    ['2027-03-01 06:10,Z,5', 'Line 3: There is no site called "Z".'],
    ['2027-03-01 06:10,A,3 MB', 'Line 3: A level of 3.00 MB is impossible: "A" holds 200 kB.'],
    ['2027-03-01 06:10,A,-5', 'Line 3: "-5" is negative'],
    ['03/04/2027 06:10,A,5', 'Line 3: The date in "03/04/2027 06:10" is ambiguous'],
    ['2027-03-01 05:00,A,5', 'Line 3: That is 1 h before the operation began.'],
    ['2028-03-01 05:00,A,5', 'Line 3: A reading cannot be reported'],
    ['46447.3,A,5', 'Line 3: "46447.3" is a bare number'],
    ['2027-03-01 06:10,A,5,000', 'Line 3: It has more values than the header'],
  ])('is refused whole for %s', (row, reason) => {
    expect(preview(`time,site,level\n2027-03-01 06:05,A,1\n${row}`)).toMatchObject({
      kind: 'refused',
      reason: expect.stringContaining(reason),
    });
  });

  test('adds nothing a second time, even once its entries are struck out or corrected', () => {
    const text = 'at,site,ferry,bytes,level\n120,A,1,36500,\n600,B,,,50000\n600,B,,,50000';
    expect(preview(text)).toMatchObject({ known: 1, candidates: { length: 2 } });
    const log = [
      { event: expected[0], struck: true },
      { event: { ...expected[1], level: 7 }, original: expected[1] },
    ];
    expect(preview(text, operationWith(log))).toMatchObject({ known: 3, candidates: [] });
  });

  test('reads back every kind of entry that it writes, with awkward names, but not the struck ones', () => {
    const given = pair({ count: 2 });
    const site = '=SUM(1;"2"), Ω';
    given.mission.sites[1].id = given.plan.routes[0].stops[1].site = site;
    const events = [
      { type: 'reading', at: 0.001, site, level: 1.25 },
      { type: 'rate', at: 2, site, rate: 1e-7 },
      { type: 'delay', at: 3, ferry: 2, seconds: 90.125 },
      { type: 'ferry-down', at: 4, ferry: 1 },
      { type: 'ferry-up', at: 5, ferry: 1 },
      { type: 'ferry-up', at: 5.5, ferry: 2, position: { lat: -16.8123456, lon: -0.0000001 } },
      { type: 'call', at: 6, ferry: 1, site },
      { type: 'call', at: 7, ferry: 1, site, bytes: 0 },
      { type: 'missed', at: 8, ferry: 1, site },
      { type: 'site-down', at: 9, site, until: 99 },
    ];
    const log = [...events.map((event) => ({ event, note: '-5 °C,\nwindy' })), { event: expected[0], struck: true }];
    const text = logCsv(operationWith(log, given));
    const read = preview(text, operationWith([], given));
    expect(eventsOf(read)).toEqual(events);
    expect(read).toMatchObject({ warnings: [], candidates: { 0: { entry: { note: '-5 °C,\nwindy' } } } });
    expect(text).toContain(`"'=SUM`);
  });
});

/** The pair's ferry keeping to its timetable for two laps, with a fix every 10 s. */
function trackGpx() {
  const forecast = forecastOf(operationWith());
  const fixes = Array.from({ length: 76 }, (_, step) => {
    const [{ lat, lon }] = forecast.ferriesAt(10 * step);
    return `<trkpt lat="${lat}" lon="${lon}"><time>${new Date(START + 10_000 * step).toISOString()}</time></trkpt>`;
  });
  return `<gpx version="1.1"><trk><trkseg>\n${fixes.join('\n')}</trkseg></trk></gpx>`;
}

describe('a track', () => {
  test('its stays near sites become calls that end when it leaves', () => {
    const read = preview(trackGpx(), undefined, { radius: 50 });
    expect(eventsOf(read).map(({ site, at, ferry }) => `F${ferry} ${site} ${at}`)).toEqual([
      'F1 A 120',
      'F1 B 300',
      'F1 A 520',
      'F1 B 700',
    ]);
    expect(read.candidates.every(({ stay }) => stay.likely)).toBe(true);
  });

  test('adds nothing a second time, whatever the distance then chosen', () => {
    const operation = operationWith(eventsOf(preview(trackGpx(), undefined, { radius: 50 })));
    expect(preview(trackGpx(), operation, { radius: 150 })).toMatchObject({ known: 4, candidates: [] });
  });

  test.each([
    ['<gpx><wpt lat="1" lon="2"/></gpx>', 'has no track'],
    ['<gpx><trkpt lat="1" lon="2"/></gpx>', 'have no times'],
    ['<gpx>\n<trkpt lat="91" lon="2"><time>2027-03-01T06:00:00Z</time></trkpt></gpx>', 'Line 2'],
  ])('refuses %j', (text, reason) => {
    expect(preview(text).reason).toContain(reason);
  });
});

test('a damaged file is read or refused, and never crashes', () => {
  const sources = [
    trackGpx().slice(0, 900) + '</trkseg></trk></gpx>',
    'time,type,site,ferry,bytes,until\n2027-03-01T06:02:00Z,call,A,1,36.5 kB,\n1 Mar 2027 7:00 am,site-down,B,,,3/13/27 10:00+01',
  ];
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...'0912:/-.,;"<>\nTZe% \0')), { maxLength: 6 });
  fc.assert(
    fc.property(fc.constantFrom(...sources), edits, (source, changes) => {
      const characters = [...source];
      for (const [at, character] of changes) characters[at % characters.length] = character;
      const { candidates = [] } = preview(characters.join(''));
      expect(
        candidates.filter(({ entry: { event } }) => !(event.at >= 0 && Number.isFinite(event.at + (event.until ?? 0)))),
      ).toEqual([]);
    }),
    { seed: 3, numRuns: 600 },
  );
});
