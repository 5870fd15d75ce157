import { formatCount } from '@shared/common/format';
import { shortName } from '@shared/common/text';

/** Naxos overflows, or 3 sites overflow. */
export function whoOverflows(overflows: { site: string }[]): string {
  const [{ site }] = overflows;
  return overflows.length === 1 ? `${shortName(site)} overflows` : `${formatCount(overflows.length, 'site')} overflow`;
}
