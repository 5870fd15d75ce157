import { looseText } from '@shared/common/text';

/** The items whose text has every word typed. With nothing typed, the very same list. */
export function search<Item>(items: Item[], typed: string, textOf: (item: Item) => string): Item[] {
  const words = looseText(typed).split(/\s+/).filter(Boolean);
  if (words.length === 0) return items;
  return items.filter((item) => {
    const text = looseText(textOf(item));
    return words.every((word) => text.includes(word));
  });
}
