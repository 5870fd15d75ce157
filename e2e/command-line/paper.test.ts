import { expect, test } from 'vitest';
import { generateMission } from '../../src-shared/mission/generate';
import { file as textFile, runCommand } from './command';

const ferrydeck = (...args: string[]) => runCommand(args);
const file = (name: string, value: unknown) => textFile(name, JSON.stringify(value));

test('pinwheel prints task numbers from 1, or says why it cannot', () => {
  expect(ferrydeck('pinwheel', '4', '4', '--slots', '5', '--method', 'simple').json()).toEqual([1, 2, 2, 2, 1]);
  expect(ferrydeck('pinwheel', '4', '2', '4', '--slots', '8').json().sort()).toEqual([1, 1, 2, 2, 2, 2, 3, 3]);
  expect(ferrydeck('pinwheel', '2', '3', '100', '--slots', '8')).toMatchObject({
    status: 3,
    stdout: '',
    stderr: expect.stringContaining('No schedule exists'),
  });
  expect(ferrydeck('pinwheel', '3', '3', '--slots', '8', '--method', 'simple')).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('No schedule was found'),
  });
  expect(ferrydeck('pinwheel', '2.5', '--slots', '8').status).toBe(2);
});

test('group merges sites in range, and --undo restores the mission', () => {
  const mission = generateMission({ sites: 12, seed: 1, layout: 'villages' });
  const path = file('mission.json', mission);
  const grouped = ferrydeck('group', path, '--range', '50km', '--gateway', 'S7').json();
  expect(grouped.sites).toMatchObject([{ id: 'S7', rate: mission.sites.reduce((sum, site) => sum + site.rate, 0) }]);
  expect(ferrydeck('group', file('grouped.json', grouped), '--undo').json()).toEqual(mission);
  expect(ferrydeck('group', path).status).toBe(2);
  expect(ferrydeck('group', path, '--range', '1', '--gateway', 'S99')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('S99'),
  });
});

test('exact proves its plan, and refuses a fleet', () => {
  const options = ['--planner', 'exact', '--iterations', '5000', '--json'];
  const plan = ferrydeck('plan', file('one.json', generateMission({ sites: 5, seed: 1 })), ...options).json();
  expect(plan.lowerBound).toBe(plan.objective);
  const fleet = file('two.json', generateMission({ sites: 5, seed: 1, fleet: { count: 2 } }));
  expect(ferrydeck('plan', fleet, ...options)).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('one ferry'),
  });
});
