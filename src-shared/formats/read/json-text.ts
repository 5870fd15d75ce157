/** Replaces what matches outside strings. `pattern` must also match an escape and a quotation mark. */
function outsideStrings(text: string, pattern: RegExp, replace: (token: string) => string): string {
  let isQuoted = false;
  return text.replace(pattern, (token) => {
    if (token === '"') isQuoted = !isQuoted;
    return isQuoted || token === '"' || token.startsWith('\\') ? token : replace(token);
  });
}

/** Python writes a missing number as NaN, which is not JSON. */
export function withNanAsNull(text: string): string {
  return /[:,[]\s?NaN\b/.test(text) ? outsideStrings(text, /\\.|"|NaN/g, () => 'null') : text;
}

/** A SIM card's or a database's id has more digits than a number keeps, so such an integer is made a string. */
export function withLongIntegersAsText(text: string): string {
  if (!/[:,[\s]-?\d{16,}(?:\.0)?\s*[,}\]]/.test(text)) return text;
  const longInteger = /\\.|"|(?<=[:,[\s])-?\d{16,}(?:\.0)?(?![\d.e])/gi;
  return outsideStrings(text, longInteger, (digits) => `"${digits.replace('.0', '')}"`);
}
