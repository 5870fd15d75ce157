import type { Problem } from './problem';

/**
 * The exact search is for one ferry with an instant link and no base. For any other
 * mission, this is what sets it apart, as the end of a sentence.
 */
export function outsideExactSearch({ fleet, base }: Problem): string | undefined {
  if (fleet.count > 1) return 'with more than one ferry';
  if (fleet.linkRate !== undefined) return 'with a link that is not instant';
  return base < 0 ? undefined : 'with a base';
}

/** The paper's factors hold where the exact search does, and each call is made at its site. */
export function outsidePaperModel(problem: Problem): string | undefined {
  return outsideExactSearch(problem) ?? (problem.hasReach ? 'when sites can be served from a distance' : undefined);
}
