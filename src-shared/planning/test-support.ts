import type { Mission } from '../mission/schema';
import type { Random } from '../random';
import { Budget } from './budget';
import { generateMission, matrixMission } from './generate';
import type { Planner, Proposal } from './planner';
import { Problem } from './problem';
import { replayPlan } from './replay';

/** Runs a planner, and throws unless it gives a plan that the replay accepts and scores the same. */
export function proposalOf(planner: Planner, mission: Mission, iterations = 2000, maxStops = Infinity): Proposal {
  const answer = planner(new Problem(mission), { budget: Budget.ofIterations(iterations), seed: 1, maxStops });
  if (answer.kind !== 'proposal') throw new Error(answer.reason);
  const { faults, objective } = replayPlan(mission, answer.routes);
  if (faults.length > 0) throw new Error(faults[0].message);
  if (objective !== answer.objective) throw new Error(`The replay finds ${objective}, not ${answer.objective}`);
  return answer;
}

export function uniformMission(rates: number[]): Mission {
  return matrixMission(rates, () => 1);
}

/** A symmetric matrix of random whole distances, which need not obey the triangle inequality. */
export function randomMatrixMission(rates: number[], least: number, most: number, random: Random): Mission {
  const drawn = rates.map(() => rates.map(() => least + random.below(most - least + 1)));
  return matrixMission(rates, (i, j) => drawn[Math.min(i, j)][Math.max(i, j)]);
}

/** Missions at the edges of what a planner must take, by name. All have one ferry and an instant link. */
export function oddMissions(): [string, Mission][] {
  const changed = (sites: number, change: (index: number) => object): Mission => {
    const mission = generateMission({ sites, seed: sites });
    return { ...mission, sites: mission.sites.map((site, index) => ({ ...site, ...change(index) })) };
  };
  return [
    ['one site', changed(1, () => ({}))],
    ['two sites', changed(2, () => ({}))],
    ['one spot', changed(5, () => ({ lat: 1, lon: 2 }))],
    ['two spots', changed(6, (index) => ({ lat: 1, lon: (index % 2) / 100 }))],
    ['around a pole', changed(6, (index) => ({ lat: 89.99, lon: 60 * index - 150 }))],
    ['silent sites', changed(6, (index) => (index % 2 ? { rate: 0 } : {}))],
    ['inbound data only', changed(5, (index) => (index > 0 ? { rate: 0, inboundRate: 5 } : {}))],
    ['rates 10^12 apart', changed(5, (index) => ({ rate: 1000 ** index }))],
    ['rates that halve', changed(22, (index) => ({ rate: 2 ** index }))],
    ['no capacities to fill', { ...changed(4, () => ({})), objective: 'fill' }],
  ];
}
