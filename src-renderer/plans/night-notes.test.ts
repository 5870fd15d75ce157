import { expect, test } from 'vitest';
import { emptyMission } from '@shared/mission/samples/empty';
import type { Mission } from '@shared/mission/schema';
import { describeNights } from '@shared/planning/bounds/nights';
import { Problem } from '@shared/planning/problem/problem';
import { splitBeforeNights, splitNotes } from './night-notes';

test.each([[undefined], [[1, 2, 3]]])('the planner’s notes on time off are told from others, on days %j', (days) => {
  const mission: Mission = {
    ...emptyMission(''),
    base: { id: 'Base', lat: 0, lon: 0 },
    sites: [1, 2, 3, 4, 5].map((step) => ({ id: `S${step}`, lat: step / 100, lon: 0, rate: 100, capacity: 1e6 })),
    fleet: { count: 1, speed: 10, hours: { from: 0, to: 36_000, days } },
  };
  const nights = describeNights(new Problem(mission, mission.sites));
  const others = ['1 ferry is not needed, and stays at home.'];
  expect(nights).toHaveLength(4);
  expect(splitNotes({ notes: [...nights, ...others] })).toEqual({ nights, others });
  expect(splitBeforeNights(['No plan exists.', ...nights].join(' '))).toEqual(['No plan exists.', ...nights]);
});
