/** `KEYWORD["name", 1.5, CHILD[…]]`. */
export interface WktNode {
  keyword: string;
  /** Its texts and numbers, as written. */
  values: string[];
  children: WktNode[];
}

/** Why a coordinate system cannot be converted, as the end of a sentence. */
export class Unconvertible extends Error {}

const TOKEN = /(\w+)\s*[[(]|"((?:[^"]|"")*)"|([^\s,"[\]()]+)|[\])]/g;
const DEEPEST = 20;

/** The first system of a well-known text. Esri writes a second after it, for the heights. */
export function parseWkt(text: string): WktNode {
  const open: WktNode[] = [];
  for (const [, keyword, quoted, bare] of text.matchAll(TOKEN)) {
    const value = quoted ?? bare;
    if (keyword) {
      const node = { keyword: keyword.toUpperCase(), values: [], children: [] };
      open.at(-1)?.children.push(node);
      if (open.push(node) > DEEPEST) break;
    } else if (value === undefined) {
      const closed = open.pop();
      if (closed && open.length === 0) return closed;
    } else open.at(-1)?.values.push(value);
  }
  throw new Unconvertible('its text is damaged');
}

export function childrenOf({ children }: WktNode, keyword: RegExp): WktNode[] {
  return children.filter((child) => keyword.test(child.keyword));
}

/** The node itself, or else the first with the keyword at any depth. */
export function findIn(node: WktNode, keyword: RegExp): WktNode | undefined {
  return keyword.test(node.keyword) ? node : node.children.map((child) => findIn(child, keyword)).find(Boolean);
}

export function numberOf(node: WktNode | undefined, index = 1): number {
  const number = Number(node?.values[index]);
  if (!Number.isFinite(number)) throw new Unconvertible('its text is damaged');
  return number;
}

/** The size in metres or radians of the unit that a node gives, if it gives one. */
export function unitOf(node: WktNode): number | undefined {
  const unit = childrenOf(node, /UNIT$/).at(0);
  return unit && numberOf(unit);
}
