const BARE_NUMBER = /^[+-]?[\d.,]+(e[+-]?\d+)?$/i;
const FIRST_UNIT = /^[\d.,]+(?:e[+-]?\d+)?\s*([^\s\d]+)/i;

/** Someone who types 14 over "12 kn" means knots. */
export function withImpliedUnit(typed: string, shown: string, fallbackUnit: string): string {
  const text = typed.trim();
  return BARE_NUMBER.test(text) ? `${text} ${FIRST_UNIT.exec(shown)?.[1] ?? fallbackUnit}` : text;
}
