import { groupMission } from '../src-shared/mission/radio/groups';
import { draftsOf, planFromCalls } from '../src-shared/planning/timetable/hand-edit';
import { button, field, openForPlanning, openTab, planWith, region, savedMission } from './support/console';
import { spiralMission } from './support/missions';
import { expect, test } from './support/test';

test('a mission too large to work on in the window is edited by hand and grouped, by the latest edit', async ({
  app,
  page,
}) => {
  const mission = spiralMission(1200);
  const id = await openForPlanning(app, mission);
  await planWith(page, 'Shortest tour');
  const newestPlan = async () => (await app.call('openPlan', (await app.call('listPlans', id))[0].id)).plan;
  const [draft] = draftsOf(await newestPlan());

  // Its plan is opened after it.
  await page.reload();
  await expect(region(page, 'Routes')).toContainText('1,200 stops');

  await button(page, 'Edit routes by hand').click();
  // Faster than the routes can be timed.
  await button(page, 'Move later').evaluate(async (move: HTMLElement) => {
    for (let click = 0; click < 5; click++) await new Promise((resolve) => setTimeout(resolve, 0, move.click()));
  });
  await button(page, 'Save as a plan').click();
  await expect(region(page, 'Plans')).toContainText('Edited by hand');
  const calls = draft.calls.slice(1).toSpliced(5, 0, draft.calls[0]);
  const saved = await newestPlan();
  expect(draftsOf(saved)).toEqual([{ ...draft, calls }]);
  expect(saved.objective / planFromCalls(mission, [{ ...draft, calls }]).plan.objective).toBeCloseTo(1, 9);

  await openTab(page, 'Radio groups');
  await field(page, 'Radio range').fill('30 km');
  await field(page, 'Radio range').fill('2.1 km');
  const grouped = groupMission(mission, 2100).sites;
  const groups = grouped.filter(({ members }) => members);
  expect(groups.length).toBeGreaterThan(1);
  await expect(page.getByText(`would form ${groups.length} groups.`)).toBeVisible();
  await button(page, 'Group sites').click();
  expect((await savedMission(app, id)).sites).toEqual(grouped);
});
