/** Text as it is compared: without case or accents, so that "bartolome" finds Bartolomé. */
export function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The items whose text has every word typed. With nothing typed, the very same list. */
export function search<Item>(items: Item[], typed: string, textOf: (item: Item) => string): Item[] {
  const words = fold(typed).split(/\s+/).filter(Boolean);
  if (words.length === 0) return items;
  return items.filter((item) => {
    const text = fold(textOf(item));
    return words.every((word) => text.includes(word));
  });
}
