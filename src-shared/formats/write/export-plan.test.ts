import { expect, test } from 'vitest';
import { Forecast } from '../../forecast/forecast';
import { exportSourceOf, findRecovery } from '../../operation/recovery/recover';
import { callsOf, exportPlanOf } from './export-plan';
import { exported } from './exported';
import { missionOf, planOf, routeOf } from './fixtures';
import { FORMAT_NAMES } from './options';

test("a recovery's export has the calls that its forecast expects", () => {
  const mission = missionOf([...'ABCDE'], { count: 3 });
  for (const site of mission.sites) Object.assign(site, { capacity: 60_000, overhead: 5 });
  const calls = mission.sites.map(({ id }) => [id, 10]);
  const [three, two] = [3, 2].map((ferries) => planOf(routeOf(mission, calls, ferries)));
  const forecast = new Forecast(mission, three, { events: [{ type: 'ferry-down', at: 1500, ferry: 1 }] });
  const at = 2000;
  const { recovery } = findRecovery(forecast, at, [two], { trials: 200 });

  const source = exportSourceOf(mission, recovery);
  const { exportFerries } = exportPlanOf(source);
  expect(exportFerries.map(({ ferry }) => ferry)).toEqual([2, 3]);
  for (const exportFerry of exportFerries) {
    const written = [...callsOf(exportFerry, 2)].map(({ place, arrive }) => [place.id, expect.closeTo(at + arrive)]);
    const expected = forecast.with({ stages: [recovery] }).calls(at, at + 1e4, { ferry: exportFerry.ferry });
    const ahead = expected.filter(({ arrive }) => arrive >= at).slice(0, written.length);
    expect(ahead.map(({ site, arrive }) => [site, arrive])).toEqual(written);
  }
  for (const format of FORMAT_NAMES) expect(exported(source, { format, start: 0 }).text).not.toMatch(/NaN|undefined/);
});
