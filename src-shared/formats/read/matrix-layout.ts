import { InputError } from '../../common/errors';
import { formatCount } from '../../common/format';
import { listSome, quote } from '../../common/text';
import type { Row } from './delimited';
import type { Findings } from './findings';
import { isBlank } from './table/table';
import { unguard } from './text-table';

/** A cell that holds the distance between two places, given by their indexes. */
export interface Entry {
  row: Row;
  column: number;
  from: number;
  to: number;
}

interface Layout {
  entries: Entry[];
  /** The title, corner or header, which may name the unit. */
  caption: string;
}

type IndexOf = (label: string) => number | undefined;

function hasDistance(row: Row, column: number): boolean {
  const cell = row.cells[column] ?? '';
  return !isBlank(cell) && !/^x$/i.test(cell);
}

function captionOf(rows: Row[]): string {
  return rows.flatMap(({ cells }) => cells).join(' ');
}

/** Ids across the top and down the side, in any order. */
function labelledGrid(rows: Row[], top: number, indexOf: IndexOf): Layout {
  const body = rows.slice(top + 1);
  // R leaves out the corner, so that its header is one cell short.
  const hasCorner = rows[top].cells.length >= Math.max(...body.slice(0, 1100).map(({ cells }) => cells.length));
  const labels = hasCorner ? rows[top].cells.slice(1) : rows[top].cells;
  const columns = labels.map((label) => (label ? indexOf(label) : undefined));
  const entries = body.flatMap((row) => {
    const from = indexOf(row.cells[0]);
    return columns.flatMap((to, at) =>
      from !== undefined && to !== undefined && hasDistance(row, at + 1) ? [{ row, column: at + 1, from, to }] : [],
    );
  });
  return { entries, caption: `${captionOf(rows.slice(0, top))} ${hasCorner ? rows[top].cells[0] : ''}` };
}

/** From, to and distance on each row. */
function pairList(rows: Row[], first: number, indexOf: IndexOf): Layout {
  const headers = rows[first - 1]?.cells ?? [];
  const column = Math.max(
    2,
    headers.findIndex((header) => /dist|length|km|met[er]|mile/i.test(header)),
  );
  const entries = rows.slice(first).flatMap((row) => {
    const [from, to] = [indexOf(row.cells[0]), indexOf(row.cells[1] ?? '')];
    return from !== undefined && to !== undefined && hasDistance(row, column) ? [{ row, column, from, to }] : [];
  });
  return { entries, caption: `${captionOf(rows.slice(0, Math.max(0, first - 1)))} ${headers[column] ?? ''}` };
}

/** Numbers alone, in the order of the places. */
function bareGrid(rows: Row[], size: number, findings: Findings): Layout {
  const first = Math.max(
    0,
    rows.findIndex(({ cells }) => cells.every((cell) => isBlank(cell) || /^[\d.]/.test(cell))),
  );
  const body = rows.slice(first);
  if (body.length !== size || body.some(({ cells }) => cells.findLastIndex(Boolean) >= size)) {
    throw new InputError(
      `The file names none of the sites, so it needs ${formatCount(size, 'row')} of ${size} distances, in their order and then the base's. It has ${formatCount(body.length, 'row')} of ${body[0].cells.length}.`,
    );
  }
  findings.warn('The distances name no sites, and were taken in the order of the sites, then the base.');
  const entries = body.flatMap((row, from) =>
    row.cells.flatMap((_, to) => (hasDistance(row, to) ? [{ row, column: to, from, to }] : [])),
  );
  return { entries, caption: captionOf(rows.slice(0, first)) };
}

/** Finds which cell holds which distance. */
export function matrixEntries(rows: Row[], ids: readonly string[], findings: Findings): Layout {
  if (rows.length === 0) throw new InputError('The file is empty.');
  const indexes = new Map(ids.map((id, index) => [id.normalize('NFC'), index]));
  const find: IndexOf = (label) => indexes.get(label) ?? indexes.get(unguard(label).normalize('NFC'));
  const [seen, unknown] = [new Set<number>(), new Set<string>()];
  const indexOf: IndexOf = (label) => {
    const index = find(label);
    if (index === undefined) unknown.add(label);
    else seen.add(index);
    return index;
  };
  const head = rows.slice(0, 50);
  // Ids may be numbers, so a header is known by the same labels running down the side.
  const top = head.findIndex(({ cells }, at) => {
    const side = new Set(rows.slice(at + 1, at + 1100).map((row) => row.cells[0]));
    const labels = cells.slice(1).filter(Boolean);
    return (
      labels.some((label) => find(label) !== undefined) &&
      labels.filter((label) => side.has(label)).length > Math.max(labels.length / 2, labels.length === 1 ? 0 : 1) &&
      side.size <= labels.length + 3 &&
      rows.length - at <= labels.length + 4
    );
  });
  const isBare =
    rows.length === ids.length &&
    rows.every(
      ({ cells }, at) => Number(cells[at] || 0) === 0 && cells.every((cell) => isBlank(cell) || /^[\d.]/.test(cell)),
    );
  const firstPair = head.findIndex(
    ({ cells }) => cells.length >= 3 && find(cells[0]) !== undefined && find(cells[1]) !== undefined,
  );
  if (isBare || (top < 0 && firstPair < 0)) return bareGrid(rows, ids.length, findings);
  const layout = top >= 0 ? labelledGrid(rows, top, indexOf) : pairList(rows, firstPair, indexOf);
  const absent = ids.filter((_, index) => !seen.has(index)).map(quote);
  const strangers = [...unknown].map(quote);
  if (absent.length > 0) {
    const hint = strangers.length > 0 ? ` It names ${listSome(strangers)}, which the mission does not have.` : '';
    throw new InputError(`The file has no distances for ${listSome(absent)}.${hint}`);
  }
  findings.warnAbout(strangers, 'name', (count) => `Left out ${count} that the mission does not have`);
  return layout;
}
