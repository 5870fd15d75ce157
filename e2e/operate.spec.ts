import { readFileSync } from 'node:fs';
import { button, enter, field, planningEnds, region, savedMission, siteRow } from './support/console';
import { twoShuttles } from './support/missions';
import { catchNotifications, choose, fact, seedShuttles, side, submit, tab, view } from './support/operation';
import { expectPleasant } from './support/screen';
import { expect, test } from './support/test';

const MINUTE = 60_000;
const NO_REPORTS = { 'A call is overdue after': '' };

/** The console reads the zone as it loads, and then once a second. */
async function setZone(page, timezoneId: string) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setTimezoneOverride', { timezoneId });
  return session;
}

async function startAt(page, instant: number, fields = {}) {
  await page.clock.setFixedTime(instant);
  await button(page, 'Start operation…').click();
  await submit(page, 'Start', { ...NO_REPORTS, ...fields });
  await expect(region(page, 'No alerts')).toBeVisible();
}

test('a lost ferry raises an alert with the right time, a recovery ends the loss, and all of it outlives a restart', async ({
  app,
  page,
}) => {
  // The loss is at the real present, so that the moments before the clock is fixed after a restart are much the same.
  const loss = Math.floor(Date.now() / MINUTE) * MINUTE;
  const start = loss - 75 * MINUTE;
  await seedShuttles(app);
  const notifications = await catchNotifications(app);
  await view(page, 'Operate');
  await expect(page.getByText('No operation yet')).toBeVisible();
  await expectPleasant(app);
  await startAt(page, start);

  await page.clock.setFixedTime(loss);
  await expect(side(page)).toContainText('for 1 h 15 min');
  await choose(page, 'Log for F2', 'Log as down');
  // Cedar was last emptied 4,000 s in, and fills in 5,000 s.
  const alert = page.getByRole('article', { name: 'Cedar overflows in 1 h 15 min' });
  const overflowAt = new Date(start + 9_000_000).toLocaleTimeString('en-GB', { timeStyle: 'short' });
  await expect(alert).toContainText(`starting at ${overflowAt}`);
  await expect(page.getByRole('article')).toHaveCount(1);
  await expect(fact(page, 'Loss expected in 24 h')).toHaveText('40.6 MB');
  await expect.poll(notifications).toEqual(['Cedar overflows in 1 h 15 min']);
  await expectPleasant(app);

  await button(alert, 'Find a recovery').click();
  await expect(fact(page, 'As things stand')).toHaveText('40.6 MB', { timeout: 90_000 });
  await expect(fact(page, 'With the recovery')).toHaveText('0 B');
  await expect(page.getByRole('row', { name: 'Cedar' })).toContainText(/24\.6\sMB → 0\sB/);
  await expectPleasant(app);
  await button(page, 'Accept the recovery').click();
  const exports = page.getByRole('dialog', { name: 'Export' });
  await expect(exports).toContainText('ferry-1');
  await expect(exports).not.toContainText('ferry-2');
  await button(exports, 'Cancel').click();
  // Here the menu exports the routes in force too, and not the Plan view's.
  await app.menu('export');
  await expect(exports.getByRole('grid', { name: 'Files' }).getByRole('row')).toHaveText([/File/, /ferry-1/]);
  await button(exports, 'Cancel').click();
  await tab(page, 'Alerts');
  await expect(fact(page, 'Loss expected in 24 h')).toHaveText('0 B');
  const state = await side(page).innerText();

  page = await app.restart();
  await page.clock.setFixedTime(loss);
  // It opens in the view that it was left in.
  await expect(side(page)).toHaveText(state, { useInnerText: true });
  await tab(page, 'Log');
  await expect(page.getByRole('grid', { name: 'Log' })).toContainText('F2 went down');
  await tab(page, 'Recover');
  await button(page, 'Withdraw').click();
  await expect(page.getByRole('status', { name: 'Operation' })).toContainText('1 urgent');
});

test('an operation says that it lacks an edit, carries on with it across a restart, and can withdraw it', async ({
  app,
  page,
}) => {
  const now = Math.floor(Date.now() / MINUTE) * MINUTE;
  await seedShuttles(app);
  await field(page, 'Planner').selectOption('tour');
  await startAt(page, now, { Start: '75 min ago' });
  // Alder and Cedar were emptied 500 s ago, and Birch and Douglas 1,500 s ago.
  await expect(fact(page, 'Waiting at sites')).toHaveText('1.55 MB');
  await view(page, 'Plan');
  await siteRow(page, 'Douglas').click();
  await page.keyboard.press('Delete');
  await page.getByRole('button', { name: 'Changes not applied' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('Removed Douglas.');
  await expect(fact(dialog, 'Waiting at sites')).toHaveText('1.25 MB', { timeout: 60_000 });
  await expect(dialog).toContainText(/300\skB will not be collected/);
  await expectPleasant(app);
  await button(dialog, 'Carry on').click();
  await button(page.getByRole('dialog', { name: 'Export' }), 'Cancel').click();

  page = await app.restart();
  await page.clock.setFixedTime(now + 1);
  await expect(fact(page, 'Waiting at sites')).toHaveText('1.25 MB');
  await expect(fact(page, 'Collected')).toHaveText('7.00 MB');
  await expect(side(page)).not.toContainText('Douglas');
  await tab(page, 'Recover');
  await button(page, 'Withdraw').click();
  await button(page, 'Carry on with them…').click();
  await field(page.getByRole('dialog'), 'Ferries can change course').selectOption('In 15 min');
  await button(page.getByRole('dialog'), 'Carry on').click();
  await button(page.getByRole('dialog', { name: 'Export' }), 'Cancel').click();
  await expect(side(page)).toContainText('New routes take over at');
  await button(page, 'Withdraw').click();
  await tab(page, 'Alerts');
  await expect(fact(page, 'Waiting at sites')).toHaveText('1.55 MB');
  await expect(side(page)).toContainText('The running operation lacks your changes');

  await choose(page, 'Operation menu', 'Start another…');
  await expect(field(page, 'Buffers start')).toContainText('From the last operation: 1.25 MB waiting');
  await submit(page, 'Start');
  await expect(side(page)).toContainText('for 0 s');
  await expect(side(page)).not.toContainText('lacks your changes');
  // The ferries that start at a site empty it at once, so what was carried over is waiting or collected.
  await expect(fact(page, 'Waiting at sites')).not.toHaveText('0 B');
});

test('an acknowledged alert stays so after a restart, and comes back when it worsens, in the Plan view too', async ({
  app,
  page,
}) => {
  const now = Math.floor(Date.now() / MINUTE) * MINUTE;
  await seedShuttles(app);
  await startAt(page, now, { Start: '75 min ago' });
  await choose(page, 'Log for F2', 'Log as down');
  await button(page, 'Acknowledge').click();
  await expect(page.getByRole('status', { name: 'Operation' })).toHaveText('1 acknowledged');

  page = await app.restart();
  const notifications = await catchNotifications(app);
  await view(page, 'Plan');
  await expect(page.getByRole('status', { name: 'Operation' })).toHaveText('1 acknowledged');
  await page.clock.setFixedTime(now + 80 * MINUTE);
  await expect.poll(notifications).toEqual(['Cedar is overflowing']);
  await button(page, '1 urgent').click();
  await expect(page.getByRole('article')).toContainText('Worse than when you acknowledged it.');
});

test('the log is back-dated, corrected, struck out, imported once and exported, and the forecast follows', async ({
  app,
  page,
}) => {
  await setZone(page, 'UTC');
  await seedShuttles(app);
  await startAt(page, Date.UTC(2027, 2, 1, 6, 30), { Start: '06:00' });
  await tab(page, 'Log');
  await button(page, 'Missed call').click();
  const entry = page.getByRole('dialog');
  for (const [site, ferry] of [
    ['Alder', 'F1'],
    ['Douglas', 'F2'],
  ]) {
    await field(entry, 'Site').fill(site);
    await expect(field(entry, 'Ferry').locator(':checked')).toHaveText(ferry);
  }
  await field(entry, 'Ferry').selectOption({ label: 'F1' });
  await expect(entry).toContainText('Douglas is not on F1’s route');
  await button(entry, 'Cancel').click();

  await button(page, 'Call').click();
  await submit(page, 'Log it', { Site: 'Alder', When: '05:30' });
  await expect(entry).toContainText('That is 30 min before the operation began.');
  await submit(page, 'Log it', { When: '06:10', 'Bytes taken': '14 GB' });
  await expect(entry).toContainText('14.0 GB is more than Alder can hold, which is 6.00 MB.');
  await expect(button(entry, 'Log it anyway')).toBeVisible();
  await button(entry, 'Cancel').click();

  await button(page, 'Reading').click();
  await submit(page, 'Log it', { Site: 'cedar', Level: '2 MB', When: '06:20' });
  await expect(page.getByRole('dialog')).toContainText('A level of 2.00 MB is impossible: "Cedar" holds 1.50 MB.');
  await expectPleasant(app);
  await submit(page, 'Log it', { Level: '90%' });
  const status = page.getByRole('status', { name: 'Operation' });
  await expect(status).toHaveText('1 urgent');

  const log = page.getByRole('grid', { name: 'Log' });
  await log.press('ArrowDown');
  for (const key of ['Delete', 'Backspace']) {
    await log.press(key);
    await expect(status).toHaveText('No alerts');
    await button(page, 'Restore').click();
    await expect(status).toHaveText('1 urgent');
  }
  await log.press('Enter');
  await submit(page, 'Save', { Level: '360 kB' });
  await expect(status).toHaveText('No alerts');
  await expect(log).toContainText('Cedar held 360 kB');

  const importFile = (name: string, text: string) => field(page, 'Log file').setInputFiles(app.writeFile(name, text));
  const dialog = page.getByRole('dialog');
  await importFile('bad.csv', 'time,site,level\n2027-03-01 06:05,Alder,1\n2027-03-01 06:06,Elm,1');
  await expect(dialog).toContainText('Line 3: There is no site called "Elm".');
  await button(dialog, 'Cancel').click();
  const csv = 'time;site;level (kB)\n01/03/2027 06:10;Alder;900\n01/03/2027 06:20;Alder;1800';
  await importFile('readings.csv', csv);
  await expect(dialog).toContainText('it could be 1 Mar or 3 Jan');
  await field(dialog, 'Order of dates').selectOption('day-first');
  await submit(page, 'Add 2 entries');
  const dataTransfer = await page.evaluateHandle((text) => {
    const dragged = new DataTransfer();
    dragged.items.add(new File([text], 'readings.csv'));
    return dragged;
  }, csv);
  await side(page).dispatchEvent('dragover', { dataTransfer });
  await expect(page.getByText('Drop a CSV or a GPX track')).toBeVisible();
  await side(page).dispatchEvent('drop', { dataTransfer });
  await field(dialog, 'Order of dates').selectOption('day-first');
  await expect(dialog).toContainText('Nothing new');
  await button(dialog, 'Cancel').click();

  const fix = (minute: number) => `<trkpt lat="37" lon="25.011"><time>2027-03-01T06:${minute}:00Z</time></trkpt>`;
  await importFile('f1.gpx', `<gpx><trk><trkseg>${[15, 16, 17].map(fix).join('')}</trkseg></trk></gpx>`);
  await expect(dialog.getByRole('checkbox', { name: 'F1 called at Birch' })).toBeChecked();
  await expectPleasant(app);
  await submit(page, 'Add 1 entry');

  const path = `${app.folder}/log.csv`;
  await app.choosePaths(path);
  await button(page, 'Export the log as CSV').click();
  await expect(page.getByText('Saved the log: 4 entries.')).toBeVisible();
  expect(readFileSync(path, 'utf8')).toContain('2027-03-01T06:17:00Z,call,Birch,1,,,,,,,track,\r\n');
  await expectPleasant(app);

  await tab(page, 'Alerts');
  await expect(page.getByRole('article')).toContainText('Alder produces more than planned');
  await button(page, 'Use 1.50 kB/s').click();
  await expect(region(page, 'No alerts')).toBeVisible();
});

test('an operation waits for its start, keeps time across a change of clocks and of zone, tries what-ifs, and ends', async ({
  app,
  page,
}) => {
  const session = await setZone(page, 'Europe/Athens');
  await seedShuttles(app);
  await startAt(page, Date.UTC(2027, 9, 30, 20), { Start: 'tomorrow 02:00' });
  await expect(side(page)).toContainText('Starts in 3 h');
  await expectPleasant(app);

  // At 05:00 four hours have passed, since the clocks went back at 04:00.
  await page.clock.setFixedTime(Date.UTC(2027, 9, 31, 3));
  await expect(side(page)).toContainText('for 4 h, since 02:00');
  await expect(fact(page, 'Waiting at sites')).toHaveText('1.36 MB');
  await session.send('Emulation.setTimezoneOverride', { timezoneId: 'Asia/Tokyo' });
  await expect(side(page)).toContainText('for 4 h, since 08:00');
  await expect(fact(page, 'Waiting at sites')).toHaveText('1.36 MB');

  await tab(page, 'What if');
  await field(page, 'What if, right now').selectOption({ label: 'A ferry is delayed' });
  await expect(side(page)).toContainText('Nothing would be lost');
  await enter(page, 'Delayed by', '4500 s');
  await expect(fact(page, 'If it happens')).toHaveText('500 kB');
  // A lap of 2 km now takes 7,200 s. Cedar, last emptied 400 s ago, fills in 5,000 s, and Alder in 6,000 s.
  await field(page, 'What if, right now').selectOption({ label: 'The fleet slows down' });
  await enter(page, 'Speed', '1 km/h');
  await expect(region(page, 'Outcome').getByRole('status')).toHaveText(/^\s*Cedar would overflow in 1\sh 16\smin\s*$/);
  await expect(region(page, '2 sites would lose more').getByRole('button')).toHaveText(['Alder', 'Cedar']);
  await expect(side(page)).toContainText('Planned: 3.6 km/h');
  await expectPleasant(app);
  await tab(page, 'Sites');
  await page.getByRole('grid', { name: 'Buffers' }).getByText('Alder').click();
  await expect(fact(side(page), 'Estimated')).toHaveText('400 kB of 6.00 MB (7%)');
  await expectPleasant(app);
  await tab(page, 'Log');
  await expect(side(page)).toContainText('Nothing is logged yet');

  await choose(page, 'Operation menu', 'Alert settings…');
  await expectPleasant(app);
  await submit(page, 'Save', { 'Warn when a buffer passes': '35%' });
  await expect(page.getByRole('status', { name: 'Operation' })).toContainText('caution');

  await choose(page, 'Operation menu', 'End this operation');
  await page.clock.setFixedTime(Date.UTC(2027, 10, 5));
  await expect(side(page)).toContainText('on 31 Oct, after 4 h');
  await expect(fact(page, 'Waiting at sites')).toHaveText('1.36 MB');
  await expectPleasant(app);
  await choose(page, 'Operation menu', 'Delete this operation…');
  await expectPleasant(app);
  await submit(page, 'Delete');
  await expect(page.getByText('No operation yet')).toBeVisible();
});

test('with a base, it shows what is aboard and the delay to the base, and a lost ferry’s alert says what it carried', async ({
  app,
  page,
}) => {
  const { mission, plan } = twoShuttles();
  const [alder, { id, lat, lon }] = mission.sites;
  const withBase = {
    ...mission,
    sites: [alder],
    base: { id, lat, lon },
    distances: [
      [0, 1000],
      [1000, 0],
    ],
    fleet: { count: 1, speed: 1 },
  };
  await seedShuttles(app, { mission: withBase, plan: { ...plan, routes: plan.routes.slice(0, 1) } });
  await startAt(page, Date.UTC(2027, 2, 1, 12), { Start: '2500 s ago' });
  await expect(region(page, 'Ferries')).toContainText('2.00 MB aboard');
  await tab(page, 'Sites');
  await page.getByRole('grid', { name: 'Buffers' }).getByText('Alder').click();
  await expect(fact(side(page), 'Worst delay to the base')).toHaveText('50 min');
  await tab(page, 'Alerts');
  await choose(page, 'Log for F1', 'Log as down');
  await expect(page.getByRole('article')).toContainText('with 2.00 MB aboard');

  // It stopped half way to the base. By its timetable it would by now be on its way out again.
  await page.clock.setFixedTime(Date.UTC(2027, 2, 1, 12, 15));
  await choose(page, 'Log for F1', 'Log as back…');
  await expect(field(page, 'Where is it?').locator(':checked')).toHaveText('Where it went down');
  await submit(page, 'Log it');
  await tab(page, 'Log');
  await expect(page.getByRole('grid', { name: 'Log' })).toContainText('F1 came back at 37°00.000′N 25°00.330′E');

  await page.getByRole('grid', { name: 'Log' }).getByText('F1 came back').click();
  await button(page, 'Correct…').click();
  await field(page, 'Where is it?').selectOption('At the base');
  await submit(page, 'Save');
  await expect(page.getByRole('grid', { name: 'Log' })).toContainText('F1 came back at Birch');
  await tab(page, 'Alerts');
  await expect(fact(page, 'Of that, aboard ferries')).toHaveText('0 B');
});

test('the Plan view shows what a plan survives, edits a profile by keyboard and mouse, and plans for the busiest hours', async ({
  app,
  page,
}) => {
  const id = await seedShuttles(app);
  const resilience = region(page, 'If things go wrong');
  await expect(fact(resilience, 'Longest delay with no loss')).toHaveText('50 min');
  await expect(fact(resilience, 'First to overflow')).toHaveText('Cedar');
  await expect(resilience.getByRole('row', { name: 'F2' })).toContainText('41.0 MB');

  await siteRow(page, 'Birch').click();
  const profile = page.getByRole('slider', { name: /^Daily profile/ });
  for (const key of ['ArrowRight', 'ArrowUp', 'ArrowUp']) await profile.press(key);
  expect((await savedMission(app, id)).sites[1].profile).toEqual(Array(24).fill(1).with(1, 1.5));
  const { x, y, width, height } = (await profile.boundingBox())!;
  await page.mouse.move(x + 1, y + height - 1);
  await page.mouse.down();
  await page.mouse.move(x + width + 100, y - 20);
  await page.mouse.up();
  const ramp = (await savedMission(app, id)).sites[1].profile!;
  expect(ramp.every((weight, hour) => hour === 0 || weight > ramp[hour - 1])).toBe(true);
  expect(await page.evaluate(() => String(getSelection()))).toBe('');
  await choose(page, 'Profile shapes', 'At night');
  await field(page, 'Planner').selectOption('tour');
  await page.getByRole('button', { name: /^Plan( again)?$/ }).click();
  const busy = region(page, 'With daily profiles');
  await expect(fact(busy, 'Worst peak')).toHaveText(/MB$/, { timeout: 60_000 });
  await expectPleasant(app);
  await button(busy, 'Plan for the busiest hours').click();
  await expect(region(page, 'Results')).toContainText('Made for each site’s busiest hours.', { timeout: 60_000 });
  await planningEnds(page);
});
