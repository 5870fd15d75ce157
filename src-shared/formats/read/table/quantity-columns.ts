import { listSome, quote } from '../../../common/text';
import type { Findings } from '../findings';
import { FIELD_NOUNS, type QuantityField } from '../options';
import { hasOwnUnit, quantityFieldOf, readQuantityHeader } from './quantity-headers';
import { mostly, nameColumn, type Table, valuesOf } from './table';

interface Candidate {
  field: QuantityField;
  column: number;
  /** 2 for a header that says only this, 1 where a unit vouches for it, 0 where it seems to be something else. */
  certainty: number;
}

const SHARE = /%|percent|pct/i;

function candidateFor(table: Table, column: number): Candidate | undefined {
  const header = table.headers[column];
  const values = valuesOf(table.rows, column, 20);
  const hasUnitOf = (field: QuantityField): boolean =>
    readQuantityHeader(header, field).unit !== undefined || mostly(values, (cell) => hasOwnUnit(cell, field));
  const field = header ? quantityFieldOf(header, hasUnitOf('rate')) : (['rate', 'capacity'] as const).find(hasUnitOf);
  if (!field) return undefined;
  if (field === 'reach') {
    // In a list of river gauges, "Reach" holds a name or a number of the river's.
    const isDistance = hasUnitOf(field) || (/^reach$/.test(header) && values.every((cell) => /^[\d.,]+$/.test(cell)));
    return { field, column, certainty: isDistance || /range/i.test(header) ? 2 : 0 };
  }
  if (SHARE.test(header) && !hasUnitOf(field)) return { field, column, certainty: 0 };
  if (readQuantityHeader(header, field).strangeWords.length > 0)
    return { field, column, certainty: hasUnitOf(field) ? 1 : 0 };
  if (field !== 'capacity' && field !== 'level') return { field, column, certainty: 2 };
  // "Storage" may hold "SD card", and "Level" a height of water.
  const isAmount =
    values.every((cell) => /^[\d.][\d\s.,']*(?:e[+-]?\d+)?$|^(?:unlimited|inf)/i.test(cell)) ||
    (field === 'capacity' && mostly(values, (cell) => /^\d/.test(cell)));
  const isVague = field === 'level' && !/level|backlog|buffer/i.test(header);
  return { field, column, certainty: hasUnitOf(field) || (isAmount && !isVague) ? 2 : 0 };
}

/** The columns of the rates, sizes and overhead, among those that are free. */
export function guessQuantityColumns(
  table: Table,
  free: number[],
  isOpen: (field: QuantityField) => boolean,
  findings: Findings,
): Partial<Record<QuantityField, number>> {
  const candidates = free
    .slice(0, 500)
    .flatMap((column) => candidateFor(table, column) ?? [])
    .filter(({ field }) => isOpen(field));
  const columns: Partial<Record<QuantityField, number>> = {};
  const isBareLevel = ({ field, column }: Candidate): boolean =>
    field === 'level' &&
    /^level$/i.test(table.headers[column]) &&
    !valuesOf(table.rows, column, 20).some((cell) => hasOwnUnit(cell, field));
  const hasTraffic = !isOpen('rate') || candidates.some(({ field, certainty }) => field === 'rate' && certainty > 0);
  for (const candidate of candidates.toSorted((a, b) => b.certainty - a.certainty)) {
    const { field, column, certainty } = candidate;
    const used = columns[field];
    if (isBareLevel(candidate) && !hasTraffic) continue;
    if (certainty === 0) {
      if (
        field === 'level' &&
        SHARE.test(table.headers[column]) &&
        /buffer|storage|memory|^level/i.test(table.headers[column])
      )
        findings.warn(`Did not take ${nameColumn(table, column)} for the level, which must be in bytes.`, 'columns');
      else if (field === 'reach')
        findings.warn(
          `Did not take ${nameColumn(table, column)} for a radio's reach, as it has no unit such as m.`,
          'columns',
        );
      else if (table.headers[column].toLowerCase() === field && field !== 'rate')
        findings.warn(
          `Did not take ${nameColumn(table, column)} for a number of bytes, as some of its values are not.`,
          'columns',
        );
      continue;
    }
    if (used === undefined && certainty === 1)
      findings.warn(`The ${FIELD_NOUNS[field]} was taken from ${nameColumn(table, column)}, for its unit.`, 'columns');
    if (used === undefined) columns[field] = column;
    else
      findings.warn(
        `The ${FIELD_NOUNS[field]} was taken from ${nameColumn(table, used)}, not from ${nameColumn(table, column)}.`,
        'columns',
      );
  }
  const doubted = candidates
    .filter(({ field }) => field === 'rate' && columns.rate === undefined)
    .map(({ column }) => quote(table.headers[column]));
  if (doubted.length > 0)
    findings.warn(`Did not take ${listSome(doubted)} for a data rate, as it has no unit such as kB/s.`, 'columns');
  return columns;
}
