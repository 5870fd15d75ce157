import { expect, test } from 'vitest';
import { looseText } from './text';

test.each([
  ['Bartolomé', 'bartolome'],
  ['Hà Nội', 'HA NOI'],
  ['Νάξος', 'ναξος'],
  ['Орёл', 'орел'],
  ['Ｓ１\u00a0– north', 's1 - North'],
])('%s is found as %s', (name, typed) => expect(looseText(typed)).toBe(looseText(name)));

test.each([
  ['かき', 'かぎ'],
  ['कल', 'काल'],
])('%s is another name than %s', (name, other) => expect(looseText(name)).not.toBe(looseText(other)));
