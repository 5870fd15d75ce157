import { needsMoreLand, withMedium, withMoreLand } from '@shared/land/built-in';
import { vertexCount } from '@shared/mission/zones';
import type { Medium, Mission } from '@shared/mission/schema';
import { readWorld } from '../files/world';
import { report, warn } from './output';

/** What `--medium` does. It comes after the flags that add zones, since land or a keep-in among those is enough. */
export async function withMediumFlag(mission: Mission, medium: Medium): Promise<Mission> {
  const stated = await withMedium(mission, medium, readWorld);
  const added = vertexCount(stated.zones ?? []) - vertexCount(mission.zones ?? []);
  if (added > 0) {
    warn(
      'The built-in land was added. Its coast is rough, and it knows no depths, rocks, rivers or small lakes. ' +
        'On inland water, give its outline with --keep-in.',
    );
  }
  return stated;
}

/** Keeps the built-in land round sites that were added or moved. */
export async function withLandFollowing(mission: Mission): Promise<Mission> {
  if (!needsMoreLand(mission)) return mission;
  const covered = withMoreLand(mission, await readWorld());
  report('Added the built-in land round the sites that were near its edge.');
  return covered;
}
