export type Status = 'ok' | 'info' | 'caution' | 'urgent';

const CAUTION_FILL = 0.9;

/** How worrying a buffer's level is, as a fraction of its capacity. */
export function fillStatus(fill: number): Status {
  if (fill > 1) return 'urgent';
  return fill >= CAUTION_FILL ? 'caution' : 'ok';
}
