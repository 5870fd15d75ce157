import type { PlannerName } from '@shared/planning/planner/options';

export const PLANNERS: Record<PlannerName, { label: string; description: string }> = {
  best: {
    label: 'Best',
    description: 'Searches for the lowest peak or the least travel, and calls at busy sites more often.',
  },
  tour: { label: 'Shortest tour', description: 'Calls at every site once a lap, however busy it is.' },
  pinwheel: { label: 'Pinwheel', description: 'Calls at each site in proportion to its rate, ignoring distance.' },
  hst: { label: 'Hierarchy', description: 'Splits the sites into clusters, and serves one cluster at a time.' },
  exact: { label: 'Exact', description: 'Proves the optimum, for a few sites, one ferry and an instant link.' },
};

/** A stored or imported plan may name any planner. */
export function plannerLabel(planner: string): string {
  if (planner === 'manual') return 'Edited by hand';
  return Object.entries(PLANNERS).find(([name]) => name === planner)?.[1].label ?? planner;
}
