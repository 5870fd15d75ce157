import type { Mission } from '../src-shared/mission/schema';
import type { Plan } from '../src-shared/plan/schema';
import { button, enter, field, openTab, planningEnds, planWith, region, savedMission } from './support/console';
import { coloursAt, mapIsDrawn, openOnMap, surveyMap } from './support/map';
import { expectSoundScreen } from './support/screen';
import { expect, expectAccessible, test } from './support/test';

const [HOUR, DAY] = [3600, 86_400];
const PIER = { id: 'Pier', lat: 36, lon: 20 };
const MISSION: Mission = {
  format: 'ferrydeck-mission',
  version: 2,
  name: 'Buoys',
  base: PIER,
  sites: [
    { id: 'East', lat: 36, lon: 20.1, rate: 100, capacity: 1e8 },
    { id: 'North', lat: 36.06, lon: 20, rate: 100, capacity: 1e8 },
  ],
  // 08:00 to 17:00 in an Athens winter.
  fleet: { count: 2, speed: 10, hours: { from: 6 * HOUR, to: 15 * HOUR, days: [1, 2, 3, 4, 5], utcOffset: 2 * HOUR } },
  objective: 'fill',
  fillLimit: 0.8,
  timeZone: 'Europe/Athens',
};

/** Each week, one ferry goes east on Monday at 08:00, and north on Thursday at 08:00. Each leg takes `leg` seconds. */
function weeklyPlan(leg: number, planner: string, objective: number): Plan {
  const stops = [
    { site: 'Pier', arrive: 0, dwell: 6 * HOUR },
    { site: 'East', arrive: 6 * HOUR + leg, dwell: 0 },
    { site: 'Pier', arrive: 6 * HOUR + 2 * leg, dwell: 3 * DAY - 2 * leg },
    { site: 'North', arrive: 3 * DAY + 6 * HOUR + leg, dwell: 0 },
    { site: 'Pier', arrive: 3 * DAY + 6 * HOUR + 2 * leg, dwell: 4 * DAY - 6 * HOUR - 2 * leg },
  ];
  const dutyByFill = [0.4, 0.8].map((fill) => ({ fill, duty: (3.2 * leg) / fill / (7 * DAY) }));
  const routes = [{ period: 7 * DAY, offsets: [0], stops }];
  return { format: 'ferrydeck-plan', version: 1, planner, routes, objective, lowerBound: 0, dutyByFill };
}

test('a plan is read as days and sorties, which keep their dates and notice a change of clocks', async ({
  app,
  page,
}) => {
  await page.clock.setFixedTime('2027-03-13T12:00Z');
  const id = await openOnMap(app, MISSION, weeklyPlan(HOUR, 'tour', 0.6));
  await app.call('savePlan', id, MISSION, weeklyPlan(HOUR / 2, 'best', 0.61));
  await page.clock.setFixedTime('2027-03-16T12:00Z');
  await page.reload();
  // It was first opened on a Saturday.
  await expect(field(page, 'Starts')).toHaveValue('2027-03-15');
  await expect(region(page, 'Least travel')).toContainText(
    /2 sorties\s*a week\s*2 h a week away.*Fullest buffer: 6\d%/s,
  );
  await expect(region(page, 'Least travel')).not.toContainText('best possible');
  await expect(page.getByRole('img', { name: 'Travel against fill: 4 h at 40%, 2 h at 80%' })).toBeVisible();
  await expect(region(page, 'Plans').getByRole('listitem')).toHaveText([/Best.*2 h a week/s, /tour.*4 h a week/s]);
  await expect(region(page, 'Routes')).toContainText(
    /2 sorties on 2 days a week\s*F2\s+is not needed, and stays at Pier/,
  );
  await expect(page.getByRole('group', { name: 'Sat 20 Mar' })).toContainText('Day off');

  await mapIsDrawn(page);
  const pointOf = await surveyMap(page);
  const hasLine = async (lat: number, lon: number) => (await coloursAt(page, pointOf({ lat, lon }), 4)).length > 1;
  const drawnLegs = async () => [await hasLine(36, 20.03), await hasLine(36.02, 20)];
  await expect.poll(drawnLegs).toEqual([true, true]);
  await button(page, 'Next working day: Thu 18 Mar').click();
  await expect(page.getByText('Thu 18 Mar: 1 sortie')).toBeVisible();
  await expect.poll(drawnLegs).toEqual([false, true]);
  await page.getByRole('group', { name: 'Mon 15 Mar', exact: true }).getByText('08:00–09:00').click();
  await expect.poll(drawnLegs).toEqual([true, false]);
  await expectAccessible(page);
  await expectSoundScreen(page);
  await page.getByRole('tab', { name: 'Timetable' }).click();
  await expect(page.getByRole('grid', { name: 'Timetable of F1' })).toContainText(/15 Mar 08:30:00\s*East/);

  await page.getByRole('tab', { name: 'Calendar' }).click();
  for (let week = 0; week < 2; week++) await button(page, 'Next week').click();
  await expect(page.getByText('They fall at 09:00 to 18:00, Mon to Fri.')).toBeVisible();
  await button(page, 'Move the hours').click();
  expect((await savedMission(app, id)).fleet.hours).toMatchObject({
    from: 5 * HOUR,
    to: 14 * HOUR,
    utcOffset: 3 * HOUR,
  });
  await expect(region(page, 'Least travel')).not.toContainText('Out of date');
  await planningEnds(page);
  await enter(page, 'Starts', '29 Mar');
  await expect(page.getByRole('button', { name: /^\d\d:\d\d–/ }).first()).toBeVisible();
  await expect(button(page, 'Move the hours')).toHaveCount(0);
});

test('hours and a fill limit are edited, say what cannot be kept, and go with the base', async ({ app, page }) => {
  await page.clock.setFixedTime('2027-01-13T12:00Z');
  // East makes 90% of its capacity between Friday evening and Monday morning.
  const sites = [{ ...MISSION.sites[0], rate: 400 }, MISSION.sites[1]];
  const id = await openOnMap(app, { ...MISSION, sites });
  await planWith(page, 'Best');
  await expect(region(page, 'Least travel')).toContainText(/No plan exists.*The lowest fill found is.*East/s);
  await page.getByRole('button', { name: /^Use a limit of \d+%$/ }).click();
  await expect(region(page, 'Least travel')).toContainText('This plan keeps the limit');
  await planningEnds(page);

  await openTab(page, 'Fleet');
  await enter(page, 'Hours', 'daylight');
  await expect(page.getByText('is not a span of hours')).toBeVisible();
  await enter(page, 'Hours', '9am to 4pm');
  await button(page, 'Friday').click();
  await field(page, 'Time zone').selectOption('Pacific/Auckland');
  await expect(field(page, 'Hours')).toHaveValue('09:00 to 16:00');
  const crewed = await savedMission(app, id);
  expect(crewed.fleet.hours).toEqual({ from: 20 * HOUR, to: 3 * HOUR, days: [1, 2, 3, 7], utcOffset: 13 * HOUR });

  await button(page, 'Remove the base').click();
  const { fleet, fillLimit } = await savedMission(app, id);
  expect([fleet.hours, fillLimit]).toEqual([undefined, undefined]);
  await button(page, 'Undo').click();
  expect(await savedMission(app, id)).toEqual(crewed);

  await field(page, 'Minimise').selectOption('Largest buffer');
  await planWith(page, 'Shortest tour');
  await expect(region(page, 'Largest buffer').getByRole('alert')).toContainText('The days off alone overflow East');
});
