import { expect, test } from 'vitest';
import { z } from 'zod';
import { validateEntered } from './validate';

const site = z.object({ id: z.string(), lat: z.number().max(90), inboundRate: z.number().min(0).optional() });
const args = z.tuple([z.int(), z.object({ sites: z.array(site) })]);

test.each([
  [{ lat: 91 }, 'The latitude of "Ash" must be at most 90, not 91.'],
  [{ inboundRate: -1 }, 'The inbound rate of "Ash" must be at least 0, not -1.'],
  [{ inboundRate: Infinity }, 'The inbound rate of "Ash" is too large, or is not a number.'],
  [{ lat: [] }, 'The call is not valid, through a fault in Ferrydeck. Nothing was changed.'],
])('what a person entered is refused in words, with no path: %j', (fields, message) => {
  const input = [1, { sites: [{ id: 'Ash', lat: 0, ...fields }] }];
  expect(() => validateEntered(args, input, 'The call')).toThrow(expect.objectContaining({ message }));
});
