import { expect, test } from 'vitest';
import { acknowledgementOf, isAcknowledged, stillInForce } from './acknowledgements';

const alert = (rank, stake, kind = 'overflow') => ({ key: 'delay:1', kind, gravity: { rank, stake } });
const seen = [acknowledgementOf(alert(5, 100))];

test('an acknowledged alert stays so until it is markedly worse', () => {
  const alerts = [alert(5, 110), alert(4, 900), alert(5, 130), alert(6, 1)];
  expect(alerts.map((one) => isAcknowledged(one, seen))).toEqual([true, true, false, false]);
});

test('one that goes away, or eases, is news when it comes back', () => {
  for (const meanwhile of [[], [alert(2, 100, 'threshold')], [alert(5, 10)]]) {
    expect(isAcknowledged(alert(5, 100), stillInForce(seen, meanwhile))).toBe(false);
  }
  expect(stillInForce(seen, [alert(4, 90)])).toBe(seen);
});
