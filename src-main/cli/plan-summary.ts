import { formatCount, formatDistance, formatDuration, formatObjective, formatPercent } from '@shared/common/format';
import { sumOf } from '@shared/common/lists';
import { listSome } from '@shared/common/text';
import { peaksFromStart } from '@shared/forecast/starting-levels';
import type { Mission } from '@shared/mission/schema';
import { hasCalendar, workloadOf } from '@shared/plan/calendar';
import { legFinder } from '@shared/plan/legs';
import { replayPlan } from '@shared/plan/replay';
import type { Plan } from '@shared/plan/schema';
import { describeFrequency, describeRoute, describeTimeAway } from '@shared/plan/workload-words';
import { metresAlong } from '@shared/travel/leg';

/** A plan in a few lines, for a person. */
export function summarisePlan(mission: Mission, plan: Plan): string {
  const { objective } = plan;
  const settled = replayPlan(mission, plan.routes);
  const fromStart = peaksFromStart(mission, plan, settled);
  const amount = (value: number): string => formatObjective(value, mission.objective);
  const peak = (value: number, site?: string): string => `${amount(value)}${site ? ` at ${site}` : ''}`;
  const title = `${mission.objective === 'fill' ? 'Fullest' : 'Largest'} buffer`;
  const fleet = formatCount(mission.fleet.count, 'ferry', 'ferries');
  const lines = [`${mission.name}: ${formatCount(mission.sites.length, 'site')}, ${fleet}, planner ${plan.planner}`];
  if (hasCalendar(mission)) {
    const workload = workloadOf(mission, plan.routes);
    lines.push(`${describeFrequency(workload, plan.routes).join(' ').trim()}: ${describeTimeAway(workload)}`);
  }
  if (fromStart.objective > settled.objective) {
    lines.push(`${title}: ${peak(fromStart.objective, fromStart.worstSite)}, with the starting levels`);
    lines.push(`With no backlog: ${peak(objective, settled.worstSite)}`);
  } else lines.push(`${title}: ${peak(objective, settled.worstSite)}`);
  // Under a fill limit a lower peak is not the aim.
  if (mission.fillLimit === undefined) lines.push(...comparisonLines(plan, amount));
  const overflowing = mission.sites.filter(({ id, capacity = Infinity }) => (fromStart.peaks.get(id) ?? 0) > capacity);
  if (overflowing.length > 0) lines.push(`These buffers overflow: ${listSome(overflowing.map((site) => site.id))}.`);
  return [
    ...lines,
    ...routeLines(mission, plan),
    ...(plan.guarantee ? [plan.guarantee] : []),
    ...(plan.notes ?? []),
  ].join('\n');
}

function comparisonLines({ objective, lowerBound, tourObjective }: Plan, amount: (value: number) => string): string[] {
  const lines: string[] = [];
  if (lowerBound === objective) lines.push('No plan can do better.');
  else if (lowerBound > 0) {
    const excess = formatPercent(objective / lowerBound - 1);
    lines.push(
      `No plan can do better than ${amount(lowerBound)}, so this one is at most ${excess} above the best possible.`,
    );
  }
  if (tourObjective !== undefined && tourObjective > objective * 1.005) {
    lines.push(`The shortest tour would reach ${amount(tourObjective)}.`);
  }
  return lines;
}

function routeLines(mission: Mission, plan: Plan): string[] {
  const legsOf = legFinder(mission);
  let ferriesBefore = 0;
  return plan.routes.map((route) => {
    const { stops, offsets, period } = route;
    const first = ferriesBefore + 1;
    ferriesBefore += offsets.length;
    const ferries = offsets.length === 1 ? `Ferry ${first}` : `Ferries ${first} to ${ferriesBefore}`;
    if (stops.length === 1) return `  ${ferries}: stays at ${stops[0].site}`;
    if (hasCalendar(mission))
      return `  ${ferries}: ${describeRoute(mission, route)}${offsets.length > 1 ? ', each' : ''}`;
    const length = metresAlong(legsOf(stops));
    const turns = sumOf(stops, ({ path = [] }) => path.length);
    const points = formatCount(stops.length, 'stop') + (turns > 0 ? `, ${formatCount(turns, 'turning point')}` : '');
    return `  ${ferries}: ${points}, ${formatDistance(length)}, every ${formatDuration(period)}`;
  });
}
