import { expect, test } from 'vitest';
import { spiralMission } from '../support/missions';
import { file, runCommand } from './command';

/** Loaded into the command. Once that listens for Ctrl+C, it sends one, and then another as npm does. */
const ECHOED_CTRL_C = `
  const send = () => process.kill(process.pid, 'SIGINT');
  process.on('newListener', function onListener(event) {
    if (event !== 'SIGINT') return;
    process.off('newListener', onListener);
    process.once('SIGINT', () => setImmediate(send));
    setImmediate(send);
  });
`;

// On Windows, a process that sends itself a signal is ended by force.
test.skipIf(process.platform === 'win32')('a Ctrl+C that arrives twice still gives the plan', () => {
  const mission = spiralMission(30);
  const args = ['plan', file('mission.json', JSON.stringify(mission)), '--json', '--seconds', '100'];
  const { status, json } = runCommand(args, undefined, ['--require', file('ctrl-c.cjs', ECHOED_CTRL_C)]);
  expect(status).toBe(0);
  const called = new Set(json().routes.flatMap(({ stops }) => stops.map(({ site }) => site)));
  expect(called.size).toBe(mission.sites.length);
});
