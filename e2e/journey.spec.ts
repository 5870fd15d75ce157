import { travelWholePath } from './support/journey';
import { spiralMission } from './support/missions';
import { expect, test } from './support/test';

test('a site list is imported, planned, forecast and exported, and is all there after a restart', async ({ app }) => {
  const { sites } = spiralMission(12);
  const file = app.writeFile(
    'buoys.csv',
    ['Name,Latitude,Longitude', ...sites.map(({ id, lat, lon }) => [id, lat, lon].join())].join('\n'),
  );
  const { mission, plan } = await travelWholePath(app, { file, name: 'buoys', siteCount: 12, rate: '86.4 MB/day' });
  expect(mission.sites).toEqual(
    sites.map((site) => ({ ...site, lat: expect.closeTo(site.lat, 6), lon: expect.closeTo(site.lon, 6), rate: 1000 })),
  );
  // Three ferries spread over one tour leave each site a third of a lap's data.
  expect(plan.objective / ((1000 * plan.routes[0].period) / 3)).toBeCloseTo(1, 2);
});
