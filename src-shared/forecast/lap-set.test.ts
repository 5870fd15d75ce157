import { expect, test } from 'vitest';
import { Random } from '../common/random';
import { LapSet } from './lap-set';

test('it agrees with a Set, whatever the order of additions and questions', () => {
  const [random, laps, plain] = [new Random(1), new LapSet(), new Set()];
  for (let step = 0; step < 3000; step++) {
    const lap = random.below(200);
    if (random.next() < 0.05) for (const set of [laps, plain]) set.add(lap);
    expect(laps.has(lap)).toBe(plain.has(lap));
  }
});
