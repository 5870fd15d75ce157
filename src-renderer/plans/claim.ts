import { formatObjective, formatPercent } from '@shared/common/format';
import type { Mission } from '@shared/mission/schema';
import type { Plan } from '@shared/plan/schema';

type Figures = Pick<Plan, 'objective' | 'lowerBound' | 'tourObjective'>;

const ROUNDING = 1e-6;
/** A wider gap more likely means a loose bound than a poor plan, so it is not quoted. */
const CLOSE_GAP = 0.3;

/** How far above the best possible a plan can be, as a fraction, rounded up so that the claim stays true. */
function provenGap({ objective, lowerBound }: Figures): number {
  if (objective <= lowerBound * (1 + ROUNDING)) return 0;
  return Math.max(1, Math.ceil((objective / lowerBound - 1) * 100 - ROUNDING)) / 100;
}

/** What is proven of a plan, in an operator's words. */
export function claimFor(plan: Figures, objective: Mission['objective']): string {
  const gap = provenGap(plan);
  if (gap === 0) return 'This is the best possible: no plan can do better.';
  const roundAlike = formatObjective(plan.lowerBound, objective) === formatObjective(plan.objective, objective);
  if (roundAlike) return `This is proven to be at most ${formatPercent(gap)} above the best possible.`;
  const floor = `No plan can do better than ${formatObjective(plan.lowerBound, objective)}`;
  const withGap = `${floor}, so this one is at most ${formatPercent(gap)} above the best possible.`;
  if (gap <= CLOSE_GAP) return withGap;

  const { tourObjective = 0 } = plan;
  // A peak of 0 has returned above, so the gain is under 100%.
  const gain = Math.min(99, Math.floor((1 - plan.objective / tourObjective) * 100 + ROUNDING)) / 100;
  const tour = formatObjective(tourObjective, objective);
  const sentences = [
    gain > 0 &&
      // A fill is a percentage already, and "20% below 50%" would be misread as 30%.
      (objective === 'fill'
        ? `The shortest tour would reach ${tour}.`
        : `That is ${formatPercent(gain)} below the shortest tour’s ${tour}.`),
    plan.lowerBound > 0 && `${floor}.`,
  ];
  return sentences.filter(Boolean).join(' ') || 'How near this is to the best possible is not proven.';
}
