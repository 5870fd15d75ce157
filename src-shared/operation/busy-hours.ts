import { SECONDS_PER } from '../common/format';
import { Forecast } from '../forecast/forecast';
import { scaledWeights } from '../forecast/profile';
import { longestPeriod, underWay } from '../forecast/settled';
import { startPeakOf } from '../forecast/start-up';
import type { Mission } from '../mission/schema';
import { assessStability } from '../mission/stability';
import { objectiveScale } from '../mission/traffic';
import { withSites } from '../mission/with-sites';
import { replayPlan } from '../plan/replay';
import { planVersion, type Plan } from '../plan/schema';

export interface ProfilePeak {
  /** In the terms of the mission's objective. */
  objective: number;
  site: string;
  /** How many sites pass their capacity. */
  overflowing: number;
}

/** A plan with no working hours may start at any time of day, so its laps are tried at several phases, each for some days. */
const PHASES = 8;
const DAYS = 5;
/** Hours over which a site's rate is averaged, tried in turn until the fleet can keep up with the busiest stretch. */
const BUSY_HOURS = [0, 3, 6, 12];

export function hasProfiles({ sites }: Mission): boolean {
  return sites.some(({ profile, rate }) => rate > 0 && scaledWeights(profile));
}

/** The worst settled peak once rates follow their profiles, were buffers large enough to hold it. */
export function profilePeak(mission: Mission, plan: Pick<Plan, 'routes'>): ProfilePeak {
  const unlimited = withSites(mission, () => ({ level: 0, capacity: undefined }));
  const period = longestPeriod(plan.routes);
  const peaks = mission.sites.map(() => 0);
  for (let phase = 0; phase < (mission.fleet.hours ? 1 : PHASES); phase++) {
    const start = (1000 * Math.min(period, SECONDS_PER.day) * phase) / PHASES;
    const forecast = new Forecast(unlimited, { routes: underWay(plan.routes) }, { start });
    forecast
      .summary(Math.max(DAYS * SECONDS_PER.day, 4 * period))
      .forEach(({ peak }, site) => (peaks[site] = Math.max(peaks[site], peak)));
  }
  const values = mission.sites.map((site, index) => peaks[index] * objectiveScale(site, mission.objective));
  const worst = values.reduce((most, value, index) => (value > values[most] ? index : most), 0);
  const overflowing = mission.sites.filter(
    ({ capacity = Infinity }, index) => peaks[index] > capacity * (1 + 1e-9),
  ).length;
  return { objective: values[worst], site: mission.sites[worst].id, overflowing };
}

/** The highest average of some weights over so many hours in a row; with 0, the highest weight. */
function busiestWeight(weights: number[], hours: number): number {
  const slices = Math.max(1, Math.round((weights.length * hours) / 24));
  let sum = weights.slice(0, slices).reduce((total, weight) => total + weight, 0);
  let most = sum;
  weights.forEach((leaving, slice) => {
    sum += weights[(slice + slices) % weights.length] - leaving;
    most = Math.max(most, sum);
  });
  return Math.max(1, most / slices);
}

/** The mission with every site always at the rate of its busiest hours. Undefined if the fleet cannot carry that. */
export function atBusiestHours(mission: Mission): Mission | undefined {
  return BUSY_HOURS.map((hours) =>
    withSites(mission, ({ rate, profile }) => ({
      rate: rate * busiestWeight(scaledWeights(profile) ?? [1], hours),
      profile: undefined,
    })),
  ).find((busy) => assessStability(busy).stable);
}

/** A plan made by `atBusiestHours` as a plan for the real mission. `lowerBound` must be one proven for that. */
export function fromBusiestHours(mission: Mission, busy: Plan, lowerBound: number): Plan {
  const { routes, launch, planner } = busy;
  const { objective } = replayPlan(mission, routes);
  const notes = ['Made for each site’s busiest hours. Its peak at average rates may be higher than another plan’s.'];
  return {
    format: 'ferrydeck-plan',
    version: planVersion(routes, launch),
    planner,
    routes,
    ...(launch && { launch, startPeak: startPeakOf(mission, busy) }),
    objective,
    lowerBound: Math.min(lowerBound, objective),
    notes,
  };
}
