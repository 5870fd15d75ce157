import { describe, expect, test } from 'vitest';
import { InputError } from '../../common/errors';
import { exportPlanOf } from './export-plan';
import { exported } from './exported';
import { missionOf, planOf, routeOf, tourOf } from './fixtures';
import { FORMAT_NAMES } from './options';
import { excerptOf } from './output';
import { prepareExport } from './prepare';

const at = (...positions) =>
  missionOf([], {}, { sites: positions.map(([lat, lon], index) => ({ id: `S${index}`, lat, lon, rate: 1 })) });
const lone = missionOf(['A']);

const ODD_SOURCES = {
  'a ferry that stays': { mission: lone, plan: planOf(routeOf(lone, [['A', 1]])) },
  'one spot': tourOf(at([5, 5], [5, 5], [5, 5]), 1),
  'around the north pole': tourOf(at([89.9, 0], [89.9, 120], [90, 0], [89.9, -120])),
  'around the south pole': tourOf(at([-89.9, 0], [-89.9, 180], [-90, 0])),
  'on the 180th meridian': tourOf(at([1, 180], [2, -180], [1e-9, 1e-9])),
  'round the world': tourOf(at([60, 0], [-50, 120], [0, -120])),
};

describe.each(FORMAT_NAMES)('%s', (format) => {
  test.each(Object.keys(ODD_SOURCES))('writes plain numbers for %s', (name) => {
    const { texts } = exported(ODD_SOURCES[name], { format, laps: 2, start: 0, vehicle: 'plane', step: 600 });
    expect(texts.size).toBe(1);
    for (const text of texts.values()) expect(text).not.toMatch(/NaN|Infinity|undefined|null/);
  });

  test.each([[[]], [['A']]])('says that an empty plan is empty, with sites %j', (ids) => {
    const { texts, warnings } = exported({ mission: missionOf(ids), plan: planOf() }, { format });
    expect(warnings).toMatch(/^The plan has no routes/);
    expect([...texts.keys()].filter((name) => name.startsWith('ferry'))).toEqual([]);
    for (const text of texts.values()) expect(text).not.toMatch(/NaN|Infinity|undefined|null/);
  });

  test('a trillion laps are refused, or give a file of a sensible size', () => {
    try {
      const [file] = prepareExport(exportPlanOf(tourOf(missionOf(['A', 'B']))), { format, laps: 1e12 }).files;
      expect(excerptOf(file, 64e6).isCut).toBe(false);
      expect(['kml', 'geojson', 'briefing']).toContain(format);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).toMatch(/at most [\d,]+ laps/);
    }
  });
});

test('refuses a timetable that runs off the calendar', () => {
  const start = Date.UTC(9999, 11, 30, 23, 59);
  expect(() => exported(tourOf(missionOf(['A', 'B'])), { format: 'csv', start })).toThrow(/1970 and 9999/);
});
