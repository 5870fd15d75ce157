import { InputError } from '@shared/common/errors';
import { readMatrix } from '@shared/formats/read/matrix';
import { NeedsAnswer } from '@shared/formats/read/options';
import { placesOf } from '@shared/mission/places';
import { checkMissionRules } from '@shared/mission/rules';
import type { Mission } from '@shared/mission/schema';
import { aboutFile, readBytes } from '../files/read-file';
import { type MissionFlags, withFlag } from './mission-flags';
import { warn } from './output';

/** The mission with the distance matrix in the file at `path`, unless it has its own. */
export async function withDistances(mission: Mission, path: string, flags: MissionFlags): Promise<Mission> {
  if (mission.distances) {
    warn('--distances is ignored: the mission has its own.');
    return mission;
  }
  const remedies = { units: '--distance-unit' };
  return aboutFile(path, async () => {
    try {
      const { distances, warnings } = readMatrix(await readBytes(path), placesOf(mission), {
        unit: flags.distanceUnit,
        decimal: flags.decimal,
      });
      for (const warning of warnings) warn(withFlag(warning, remedies));
      checkMissionRules({ ...mission, distances });
      return { ...mission, distances };
    } catch (error) {
      throw error instanceof NeedsAnswer ? new InputError(withFlag(error, remedies)) : error;
    }
  });
}
