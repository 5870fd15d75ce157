import fc from 'fast-check';
import { expect } from 'vitest';
import { checkMissionRules } from '../../mission/rules';
import { missionSchema } from '../../mission/schema';
import { inspectFile } from './read';
import { bytesOf } from './test-support';
import { withRates } from './update';

/** Where, how many bytes go, and what comes in their place. */
type Change = [at: number, length: number, insert: number[]];

const SPLINTERS = [
  ...'"<>&,;\t\n{}[]-.:0 9e°\0\ufeff',
  ...['1e999', 'null', '[]', '{}', '__proto__', '</', '<![CDATA[', '\r'],
].map((text) => [...bytesOf(text)]);
const CHANGES = fc.array(
  fc.tuple(
    fc.noBias(fc.nat(9999)),
    fc.nat(12),
    fc.oneof(fc.constantFrom(...SPLINTERS), fc.array(fc.nat(255), { maxLength: 3 })),
  ),
  { minLength: 1, maxLength: 5 },
);

export function forAnyDamage(check: (changes: Change[]) => unknown): void {
  fc.assert(
    fc.property(CHANGES, (changes) => void check(changes)),
    { seed: 6, numRuns: 200 },
  );
}

export function damage(file: string | Uint8Array, changes: Change[]): Uint8Array {
  return Uint8Array.from(
    changes.reduce(
      (bytes, [at, length, insert]) => bytes.toSpliced(at % (bytes.length + 1), length, ...insert),
      [...bytesOf(file)],
    ),
  );
}

/** Damage that moves nothing, and so gets past a binary format's first checks. */
export function overwrite(file: Uint8Array, changes: Change[]): Uint8Array {
  const bytes = Uint8Array.from(file);
  for (const [at, length, insert] of changes)
    bytes.fill(insert[0] ?? 255, at % bytes.length, (at % bytes.length) + length);
  return bytes;
}

/** A file gives either sites that make a valid mission, or a clear error. */
export function expectSound(bytes: Uint8Array): void {
  const { contents, fault } = inspectFile(bytes);
  if (fault) return expect(fault.message).not.toMatch(/undefined|NaN|\[object/);
  const mission = { format: 'ferrydeck-mission', version: 1, name: 'Bay', fleet: { count: 2, speed: 4 } };
  checkMissionRules(missionSchema.parse({ ...mission, sites: withRates(contents.sites), base: contents.base }));
}
