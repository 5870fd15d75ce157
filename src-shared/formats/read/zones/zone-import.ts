import { withoutLand } from '../../../land/built-in';
import type { Mission, Zone } from '../../../mission/schema';
import { withVersion } from '../../../mission/version';
import type { Heights } from './heights';

/** What importing some shapes does to a mission. It is plain data, so that a worker can hand it over. */
export interface ZoneImport {
  zones: Zone[];
  /** The ids of the mission's zones that these take the place of. */
  replaced: string[];
  dropsLand: boolean;
  /** The heights that could switch a zone off. */
  needs: Record<keyof Heights, boolean>;
}

export function withZoneImport(mission: Mission, { zones, replaced, dropsLand }: ZoneImport): Mission {
  const { zones: before = [], ...rest } = dropsLand ? withoutLand(mission) : mission;
  const after = [...before.filter(({ id }) => !replaced.includes(id)), ...zones];
  return withVersion({ ...rest, ...(after.length > 0 && { zones: after }) });
}
