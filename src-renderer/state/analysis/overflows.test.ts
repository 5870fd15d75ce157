import { expect, test } from 'vitest';
import { triangle } from '@shared/forecast/fixtures';
import { emptyMission } from '@shared/mission/samples/empty';
import { planFromCalls } from '@shared/planning/timetable/hand-edit';
import { analysePlan } from './analysis';

// A lap takes 200 s, so each site peaks at 200 times its rate.
function overflowsOf(a: object, b: object) {
  const mission = {
    ...emptyMission('Pair'),
    sites: [
      { id: 'A', lat: 0, lon: 0, rate: 10, ...a },
      { id: 'B', lat: 0, lon: 1, rate: 10, ...b },
    ],
    distances: [
      [0, 1000],
      [1000, 0],
    ],
  };
  const { plan } = planFromCalls(mission, [{ calls: ['A', 'B'], ferries: 1 }]);
  const { settled, atStartUp } = analysePlan(mission, plan);
  return { settled, startUp: atStartUp };
}

test('a buffer that is just large enough does not overflow', () => {
  expect(overflowsOf({ capacity: 2000 }, {})).toEqual({ settled: [], startUp: [] });
});

test('settled overflows come worst first, and are not repeated for the start-up', () => {
  expect(overflowsOf({ capacity: 1500 }, { capacity: 500 })).toEqual({
    settled: [
      { site: 'B', capacity: 500, needed: 2000 },
      { site: 'A', capacity: 1500, needed: 2000 },
    ],
    startUp: [],
  });
});

test('the launch saves a buffer that starts nearly full, but not a second one too', () => {
  const nearlyFull = { capacity: 3000, level: 2600 };
  expect(overflowsOf({}, nearlyFull)).toEqual({ settled: [], startUp: [] });
  expect(overflowsOf({ ...nearlyFull, level: 2900 }, nearlyFull)).toEqual({
    settled: [],
    startUp: [{ site: 'B', at: 40, lost: 600 }],
  });
});

test('a site overflows while another’s backlog fills the ferry, however many laps in', () => {
  const { mission, plan } = triangle({ storage: 190_000 });
  mission.sites[0] = { ...mission.sites[0], capacity: 3e6, level: 2e6 };
  mission.sites[1].capacity = 600_000;
  const { atStartUp, fromStart } = analysePlan(mission, plan);
  expect(atStartUp).toMatchObject([{ site: 'B', at: expect.closeTo(3000) }]);
  expect(fromStart.peaks.get('A')).toBeCloseTo(2_030_000);
});
