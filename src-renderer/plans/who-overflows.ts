import { formatCount } from '@shared/common/format';
import { shortName } from '@shared/common/text';
import type { Mission } from '@shared/mission/schema';
import { hasCalendar } from '@shared/plan/calendar';

/** Naxos overflows, or 3 sites overflow. */
export function whoOverflows(overflows: { site: string }[]): string {
  const [{ site }] = overflows;
  return overflows.length === 1 ? `${shortName(site)} overflows` : `${formatCount(overflows.length, 'site')} overflow`;
}

/** When a settled plan overflows. One that is read as days and sorties has no laps to speak of. */
export function whenSettled(mission: Mission): string {
  return hasCalendar(mission) ? 'between calls' : 'on every lap';
}
