const LONGEST = 60;

/** A user's text, fit to stand in a message: in quotes, on one line, short, and with no terminal escapes. */
export function quote(text: string): string {
  const shown = text.length > LONGEST ? `${text.slice(0, LONGEST - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
  return `"${shown.replace(/\p{Cc}+/gu, ' ')}"`;
}

/** "a, b and c", or the first few and a count of the rest. */
export function listSome(items: readonly string[], most = 5): string {
  if (items.length > most)
    return `${items.slice(0, most).join(', ')} and ${(items.length - most).toLocaleString('en-US')} more`;
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}
