import type { Mission } from '@shared/mission/schema';

/** Without any, no buffer can be seen to overflow. */
export function hasCapacities({ sites }: Pick<Mission, 'sites'>): boolean {
  return sites.some(({ capacity }) => capacity !== undefined);
}
