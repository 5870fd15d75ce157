import { InputError } from '../common/errors';
import { quote } from '../common/text';

type Noun = 'site' | 'zone';

/** An edit to a list of things with ids. `Name` is the field that holds one of them. */
export interface ListEdit<Item, Name extends Noun> {
  remove?: string[];
  replace?: ({ id: string } & Record<Name, Item>)[];
  insert?: ({ index: number } & Record<Name, Item>)[];
}

/** An item of the edited list, with the index that it had before unless it is new. */
interface Row<Item> {
  item: Item;
  origin?: number;
}

/** The edited list, and the edit that undoes it. */
export function editList<Item extends { id: string }, Name extends Noun>(
  items: Item[],
  name: Name,
  { remove = [], replace = [], insert = [] }: NoInfer<ListEdit<Item, Name>>,
): { rows: Row<Item>[]; inverse: ListEdit<Item, Name> } {
  const named = (item: Item): Record<Name, Item> => ({ [name]: item }) as Record<Name, Item>;
  const itemOf = (entry: Record<Name, Item>): Item => entry[name];
  const toRemove = new Set(remove);
  const toReplace = new Map(replace.map((entry) => [entry.id, itemOf(entry)]));
  const undoRemove: typeof insert = [];
  const undoReplace: typeof replace = [];
  const rows: Row<Item>[] = [];
  let inserted = 0;
  const insertDue = (): void => {
    while (insert[inserted]?.index === rows.length) rows.push({ item: itemOf(insert[inserted++]) });
  };

  insertDue();
  for (const [origin, item] of items.entries()) {
    if (toRemove.delete(item.id)) {
      undoRemove.push({ index: origin, ...named(item) });
      continue;
    }
    const replacement = toReplace.get(item.id);
    if (replacement) undoReplace.push({ id: replacement.id, ...named(item) });
    toReplace.delete(item.id);
    rows.push({ item: replacement ?? item, origin });
    insertDue();
  }

  const [unknown] = [...toRemove, ...toReplace.keys()];
  if (unknown !== undefined) throw new InputError(`There is no ${name} called ${quote(unknown)}.`);
  if (inserted < insert.length) {
    const stranded = `${name === 'site' ? 'Site' : 'Zone'} ${quote(itemOf(insert[inserted]).id)}`;
    throw new InputError(`${stranded} cannot go at place ${insert[inserted].index + 1} in a list of ${rows.length}.`);
  }

  const inverse: ListEdit<Item, Name> = {};
  if (insert.length > 0) inverse.remove = insert.map((entry) => itemOf(entry).id);
  if (undoReplace.length > 0) inverse.replace = undoReplace;
  if (undoRemove.length > 0) inverse.insert = undoRemove;
  return { rows, inverse };
}
