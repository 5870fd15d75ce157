import type { Problem } from './problem';

/**
 * The paper's factors and the exact search hold for one ferry with an instant link and no base. For any other
 * mission, this is what sets it apart, as the end of a sentence.
 */
export function outsidePaperModel({ fleet, base }: Problem): string | undefined {
  if (fleet.count > 1) return 'with more than one ferry';
  if (fleet.linkRate !== undefined) return 'with a link that is not instant';
  return base < 0 ? undefined : 'with a base';
}
