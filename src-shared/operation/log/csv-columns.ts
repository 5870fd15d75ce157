import { InputError } from '../../common/errors';
import { plainText, quote } from '../../common/text';
import { bytesIn, bytesPerSecondIn, secondsIn, type UnitSize } from '../../common/unit-names';
import type { Row } from '../../formats/read/delimited';
import { namesZone } from '../time/stated-zones';

/** Headers, in lower case, without spaces, punctuation or a unit. */
const HEADERS = {
  time: /^(?:time|timestamp|datetime|dateandtime|when|ended|endtime|calltime|readingtime|eventtime)$/,
  at: /^(?:at|t|elapsed)$/,
  date: /^(?:date|day)$/,
  type: /^(?:type|event|kind|eventtype|entry|what)$/,
  site: /^(?:(?:site|station|node)(?:id|name|code)?|place|location)$/,
  ferry: /^(?:ferry|vehicle|vessel|drone|boat)(?:id|no|number)?$/,
  bytes: /^(?:(?:bytes|data)?(?:collected|taken|transferred|downloaded)(?:bytes|data)?|bytes|data|amount)$/,
  level: /^(?:(?:buffer|fill)?level|reading|buffer|fill|backlog|stored)$/,
  rate: /^(?:data|new)?rate$/,
  seconds: /^(?:seconds|delay|late|duration)$/,
  value: /^value$/,
  until: /^(?:down)?until$/,
  position: /^returnposition$/,
  note: /^(?:note|comment|remark)s?$/,
  status: /^status$/,
  source: /^source$/,
} as const;

export type Field = keyof typeof HEADERS;

export interface Column {
  index: number;
  /** The unit of bare numbers, as the header gives it. */
  unit?: string;
  /** The zone of its times, as the header gives it. */
  zone?: string;
}

export interface Layout {
  columns: Map<Field, Column>;
  /** The headers of columns that are not read. */
  ignored: string[];
  width: number;
  rows: Row[];
}

const sizeOrPercent: UnitSize = (unit) => (/^(?:%|percent|pct)$/i.test(unit) ? 1 : bytesIn(unit));
const UNITS: Partial<Record<Field, UnitSize>> = {
  time: secondsIn,
  until: secondsIn,
  at: secondsIn,
  bytes: bytesIn,
  level: sizeOrPercent,
  value: sizeOrPercent,
  rate: bytesPerSecondIn,
  seconds: secondsIn,
};

const ROWS_BEFORE_HEADER = 30;
export const TIME_FIELDS: Field[] = ['time', 'at', 'date', 'until'];
/** Says how times are written, and leaves their zone to the operator. */
const NO_ZONE = /^(?:local|iso(?:[ _-]?8601)?)$/i;

type Header = Omit<Column, 'index'> & { field: Field };

/** A time's header with a zone after it or before it: "Date Time, GMT-05:00", "time_utc", "UTC time". */
function readZonedHeader(header: string): Header | undefined {
  for (const gap of header.matchAll(/(?:[\s_,.:([]|-(?!\d))+(?:in )?/g)) {
    const before = header.slice(0, gap.index);
    const after = header.slice(gap.index + gap[0].length).replace(/[)\]]$/, '');
    for (const [name, zone] of [
      [before, after],
      [after, before],
    ]) {
      const { field, unit } = readPlainHeader(name) ?? {};
      if (!field || unit || !TIME_FIELDS.includes(field)) continue;
      if (NO_ZONE.test(zone)) return { field };
      if (namesZone(zone)) return { field, zone };
    }
  }
  return undefined;
}

function readHeader(cell: string): Header | undefined {
  const header = plainText(cell.slice(0, 80));
  return readPlainHeader(header) ?? readZonedHeader(header);
}

function readPlainHeader(header: string): Header | undefined {
  const words = header.split(/[\s_()[\],:#.-]+/).filter((word) => word && word !== 'in');
  for (let length = words.length; length > 0; length--) {
    const name = words.slice(0, length).join('').toLowerCase().replace('/', '');
    const field = (Object.keys(HEADERS) as Field[]).find((key) => HEADERS[key].test(name));
    const unit = words.slice(length).join(' ') || undefined;
    if (field && (!unit || UNITS[field]?.(unit) !== undefined)) return { field, unit };
  }
  return undefined;
}

/** Finds the header, below any title, and says which column is which. */
export function layoutOf(rows: Row[]): Layout {
  for (const [position, { cells, line }] of rows.slice(0, ROWS_BEFORE_HEADER).entries()) {
    const headers = cells.map(readHeader);
    const has = (...fields: Field[]): boolean => headers.some((header) => header && fields.includes(header.field));
    if (!has('time', 'at', 'date') || !has('site', 'ferry')) continue;
    const columns = new Map<Field, Column>();
    headers.forEach((header, index) => {
      const twin = header && columns.get(header.field);
      if (twin && header.field === 'note') {
        headers[index] = undefined;
        return;
      }
      if (twin)
        throw new InputError(
          `Line ${line}: ${quote(cells[twin.index])} and ${quote(cells[index])} are the same column twice. Keep one.`,
        );
      if (header) columns.set(header.field, { index, unit: header.unit, zone: header.zone });
    });
    const ignored = cells.filter((cell, index) => cell && !headers[index]);
    const isRepeat = (row: Row): boolean => cells.every((cell, index) => cell === row.cells[index]);
    const body = rows.slice(position + 1).filter((row) => !isRepeat(row) && !row.cells[0].startsWith('# '));
    return { columns, ignored, width: cells.length, rows: body };
  }
  const found = rows.length > 0 ? `Line ${rows[0].line} is ${quote(rows[0].cells.join(', '))}.` : 'The file is empty.';
  throw new InputError(
    `No header names a time and a site or ferry, as in "time, type, site, ferry, bytes, level". ${found}`,
  );
}
