/** A number with at most this many decimals, no trailing zeros and no exponent. */
export function decimal(value: number, decimals: number): string {
  if (Math.abs(value) >= 1e21) return BigInt(value).toString();
  const text = value.toFixed(decimals);
  const trimmed = decimals > 0 ? text.replace(/\.?0+$/, '') : text;
  return trimmed === '-0' ? '0' : trimmed;
}

/** Nine decimals are a tenth of a millimetre. */
export function degrees(value: number): string {
  return decimal(value, 9);
}

/** Characters that XML 1.0 cannot hold in any spelling. */
const FORBIDDEN_IN_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text that stays text in XML or HTML, between tags or in a double-quoted attribute. */
export function escapeMarkup(text: string): string {
  return text
    .replace(FORBIDDEN_IN_XML, '\uFFFD')
    .replace(/[&<>"\t\n\r]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

export function element(tag: string, text: string): string {
  return `<${tag}>${escapeMarkup(text)}</${tag}>`;
}

/** The runs of ASCII letters and digits in a name, once its accents are gone. */
export function asciiWords(name: string): string[] {
  return (
    name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[A-Za-z0-9]+/g) ?? []
  );
}

/** 2027-03-01T06:00:00Z, to the nearest second. */
export function utcTime(start: number, seconds: number): string {
  return new Date(Math.round(start / 1000 + seconds) * 1000).toISOString().replace('.000', '');
}

/** Ferry 2, or Ferries 1, 2, 3. */
export function nameFerries(numbers: number[]): string {
  return `${numbers.length === 1 ? 'Ferry' : 'Ferries'} ${numbers.join(', ')}`;
}
