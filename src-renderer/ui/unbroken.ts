/** The same text, with no line break between a number and its unit. */
export function unbroken(text: string): string {
  return text.replace(/(?<=\d) (?=(?:[kMGTP]?B|s|min|h|d)\b)/g, '\u00a0');
}
