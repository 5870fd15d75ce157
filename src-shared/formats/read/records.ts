import { InputError } from '../../common/errors';
import { isRecord } from '../../common/json';
import { checkCellCount, MOST_ROWS, tooManyRows } from './limits';
import type { Table } from './table/table';

type JsonRecord = Record<string, unknown>;

const MOST_KEYS = 300;

/** `{ position: { lat } }` gives the column `position lat`. */
function flatten(record: JsonRecord): [string, unknown][] {
  return Object.entries(record).flatMap(([key, value]): [string, unknown][] =>
    isRecord(value) ? Object.entries(value).map(([inner, leaf]) => [`${key} ${inner}`, leaf]) : [[key, value]],
  );
}

function isRecordList(value: unknown): value is JsonRecord[] {
  return Array.isArray(value) && value.length > 0 && value.every(isRecord);
}

/** pandas and R write a table column by column: a list for each, or an object whose keys number the rows. */
function recordsFromColumns(json: JsonRecord): JsonRecord[] | undefined {
  const columns = Object.entries(json).slice(0, MOST_KEYS);
  const rowKeys = columns.map(([, column]) => (typeof column === 'object' ? Object.keys(column ?? {}) : []));
  const [keys = []] = rowKeys;
  const isAlike = (others: string[]): boolean =>
    others.length === keys.length && others.every((key, at) => key === keys[at]);
  if (keys.length === 0 || !keys.every((key) => /^\d+$/.test(key)) || !rowKeys.every(isAlike)) return undefined;
  if (keys.length > MOST_ROWS) throw tooManyRows();
  return keys.map((key) => Object.fromEntries(columns.map(([name, column]) => [name, (column as JsonRecord)[key]])));
}

/** Plain records, as web services give: a list alone or under one key of an object, or else a table by columns. */
export function tableFromRecords(json: unknown): Table {
  const list = isRecord(json) ? (Object.values(json).find(isRecordList) ?? recordsFromColumns(json)) : json;
  if (!isRecordList(list))
    throw new InputError('This JSON is not a Ferrydeck mission, GeoJSON, a QGroundControl plan or a list of sites.');
  if (list.length > MOST_ROWS) throw tooManyRows();
  const records = list.map((item) => new Map(flatten(item)));
  const headers = [...new Set(records.flatMap((record) => [...record.keys()]))].slice(0, MOST_KEYS);
  checkCellCount(headers.length * records.length);
  const rows = records.map((record, index) => {
    const values = headers.map((header) => record.get(header));
    return {
      line: index + 1,
      cells: values.map((value) =>
        typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '',
      ),
      isNumber: values.map((value) => typeof value === 'number'),
    };
  });
  return { headers, rows, rowNoun: 'item', favoursPoint: true };
}
