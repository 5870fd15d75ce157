import { listSome, quote } from '../../common/text';
import { NeedsAnswer } from './options';

/** The sheet or layer that the operator asked for, by its name or its number from 1. */
export function findNamed<Item extends { name: string }>(items: Item[], wanted: string, noun: string): Item {
  const item =
    items.find(({ name }) => name === wanted) ??
    items.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ??
    items[Number(wanted) - 1];
  if (item) return item;
  const names = items.map(({ name }) => quote(name));
  throw new NeedsAnswer(`There is no ${noun} ${quote(wanted)}. The file has ${listSome(names, 12)}.`, 'sheet');
}
