import { expect, it } from 'vitest';
import { Outbox } from './outbox';

it('holds commands, in order, for a page that is loading, and drops the news of an old one', () => {
  const delivered = [];
  const outbox = new Outbox((_name, payload) => delivered.push(payload));
  outbox.send('command', 'settings');
  outbox.send('planProgress', 'stale');
  outbox.send('command', 'import');
  outbox.pageListens('planProgress');
  expect(delivered).toEqual([]);
  outbox.pageListens('command');
  outbox.send('planProgress', 'fresh');
  outbox.pageLeft();
  outbox.send('command', 'plan');
  expect(delivered).toEqual(['settings', 'import', 'fresh']);
  outbox.pageListens('command');
  outbox.pageListens('command');
  expect(delivered.slice(3)).toEqual(['plan']);
});
