import { describe, expect, it } from 'vitest';
import type { Mission } from '../mission/schema';
import { Ground } from '../travel/zones/test-support';
import { describeBreaches, planBreaches } from './breaches';
import { planMisfits } from './misfits';
import type { Plan, Route } from './schema';

const ground = new Ground();
const sites = [ground.site('A', 0, 0), ground.site('B', 2000, 0, { reach: 150 })];
const open = ground.mission(sites, []);
const route: Route = {
  period: 2000,
  offsets: [0],
  stops: [
    { site: 'A', arrive: 0, dwell: 0, path: [ground.at(1000, 800)] },
    { site: 'B', arrive: 1000, dwell: 0, at: ground.at(1900, 0) },
  ],
};
const reef = ground.box('Reef', [900, -100, 1100, 100]);
const said = (mission: Mission): string[] => describeBreaches(planBreaches([route], mission, open), mission);

describe('breaches', () => {
  it('finds the leg that a new zone lies across, and not the one that goes round', () => {
    expect(planBreaches([route], { ...open, zones: [reef] }, open)).toMatchObject([
      { kind: 'zone', routeIndex: 0, stopIndex: 1, zone: reef },
    ]);
    expect(said({ ...open, zones: [{ ...reef, off: true }] })).toEqual([]);
  });

  it('names a keep-in zone and the clearance', () => {
    const lake = ground.box('Lake', [-500, -500, 2500, 820], 'keep-in');
    expect(said(ground.mission(sites, [lake]))).toEqual([]);
    expect(said(ground.mission(sites, [lake], { clearance: 50 }))).toEqual([
      'The leg from "A" to "B" leaves the zone "Lake", or comes within 50 m of its edge.',
    ]);
  });

  it('finds a call that less reach, or a move, has left too far away', () => {
    expect(said({ ...open, sites: [sites[0], { ...sites[1], reach: 60 }] })).toEqual([
      'The call at "B" is made from 100 m away, beyond its reach of 60 m.',
    ]);
    expect(said({ ...open, sites: [ground.site('A', 0, 30)] })).toEqual([
      'The call at "A" is made from 30 m away, and it has no reach.',
    ]);
  });

  it('counts the legs that it does not name', () => {
    const row = Array.from({ length: 12 }, (_, index) => ground.site(`S${index}`, 2000 * (index % 2), index));
    const mission = ground.mission(row, [reef]);
    const stops = row.map(({ id }, index) => ({ site: id, arrive: 500 * index, dwell: 0 }));
    const sentences = describeBreaches(planBreaches([{ period: 6000, offsets: [0], stops }], mission), mission);
    expect(sentences.slice(4)).toEqual([expect.stringContaining('"S4" to "S5"'), '7 more legs break zones.']);
  });

  it('makes a plan a misfit', () => {
    const plan: Plan = {
      format: 'ferrydeck-plan',
      version: 2,
      planner: 'tour',
      routes: [route],
      objective: 2000,
      lowerBound: 0,
    };
    expect(planMisfits(plan, open)).toEqual([]);
    expect(planMisfits(plan, { ...open, zones: [reef] })).toEqual([
      'The plan is out of date for this mission. The leg from "B" to "A" enters the zone "Reef".',
    ]);
  });
});
