import { spiralMission } from './support/missions';
import { expect, test } from './support/test';

test('keeps an edit across a restart', async ({ app }) => {
  const mission = spiralMission(5);
  const id = await app.seed(mission);
  await app.call('editMission', id, { remove: ['Site 1'] });
  await app.restart();
  expect((await app.call('openMission', id)).mission).toEqual({ ...mission, sites: mission.sites.slice(1) });
});
