const LONGEST_QUOTE = 60;
const LONGEST_NAME = 40;

/** A user's text, fit to stand in a message: in quotes, on one line, short, and with no terminal escapes. */
export function quote(text: string): string {
  const shown =
    text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
  return `"${shown.replace(/\p{Cc}+/gu, ' ')}"`;
}

/** "a, b and c", or the first few and a count of the rest. */
export function listSome(items: readonly string[], most = 5): string {
  if (items.length > most)
    return `${items.slice(0, most).join(', ')} and ${(items.length - most).toLocaleString('en-US')} more`;
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

/** At most this many characters, never cut inside one. */
export function abridge(text: string, maxLength: number): string {
  const characters = [...text];
  return characters.length > maxLength ? `${characters.slice(0, maxLength - 1).join('')}…` : text;
}

/** A name cut to fit in a sentence. */
export function shortName(name: string): string {
  return abridge(name, LONGEST_NAME);
}

/** Plain spaces, hyphens and digits in place of the typeset ones that documents and web pages have. */
export function plainText(text: string): string {
  if (!/[^ -~]| {2}/.test(text)) return text.trim();
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
}

/** In these scripts people often leave the marks out. In others, such as Devanagari or kana, a mark makes another name. */
const ACCENTS = /(?<=[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Hebrew}\p{sc=Arabic}])\p{M}+/gu;

/** Text as it is compared: without case or accents, so that "bartolome" finds Bartolomé. */
export function looseText(text: string): string {
  return plainText(text).normalize('NFKD').replace(ACCENTS, '').toLowerCase();
}
