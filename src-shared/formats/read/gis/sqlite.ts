import { InputError } from '../../../common/errors';
import { quote } from '../../../common/text';
import { damaged } from '../bytes';
import { MOST_ROWS } from '../limits';
import { SqlitePages, type Value } from './sqlite-pages';

export type NamedRow = Map<string, Value>;

interface Column {
  name: string;
  /** An INTEGER PRIMARY KEY, whose value is the row's id. */
  isRowid: boolean;
  /** For rows that were stored before the column was added. */
  fallback: Value;
}

const LONGEST_SQL = 200_000;
const TOKEN = /--.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"]|"")*"?|'(?:[^']|'')*'?|`[^`]*`?|\[[^\]]*\]?|[(),]|[^\s(),"'`[]+/g;
const CONSTRAINT = /^(?:constraint|primary|unique|check|foreign)$/i;

function unquoted(token: string): string {
  return /^["'`[]/.test(token) ? token.slice(1, -1).replaceAll(token[0].repeat(2), token[0]) : token;
}

/** The tokens of each column or constraint in a CREATE TABLE. */
function clausesOf(sql: string): string[][] {
  const clauses: string[][] = [[]];
  let depth = 0;
  for (const [token] of sql.slice(0, LONGEST_SQL).matchAll(TOKEN)) {
    if (/^(?:--|\/\*)/.test(token)) continue;
    if (token === ')' && --depth === 0) break;
    if (token === ',' && depth === 1) clauses.push([]);
    else if (depth > 0) clauses[clauses.length - 1].push(token);
    if (token === '(') depth++;
  }
  return clauses.filter((clause) => clause.length > 0);
}

function defaultOf(clause: string[]): Value {
  const literal = clause[clause.findIndex((token) => /^default$/i.test(token)) + 1];
  if (literal === clause[0] || literal === undefined) return null;
  if (literal.startsWith("'")) return unquoted(literal);
  return Number.isFinite(Number(literal)) ? Number(literal) : null;
}

function columnsOf(sql: string): Column[] {
  const clauses = clausesOf(sql);
  const constraints = clauses
    .filter(([first]) => CONSTRAINT.test(first))
    .map((clause) => clause.map(unquoted).join(' '));
  const key = /primary key \( (.+?)(?: asc| autoincrement)? \)/i.exec(constraints.join('\n'))?.[1];
  const isComputed = (clause: string[]): boolean =>
    clause.some((token, at) => /^as$/i.test(token) && clause[at + 1] === '(') &&
    !clause.some((token) => /^stored$/i.test(token));
  return clauses
    .filter((clause) => !CONSTRAINT.test(clause[0]) && !isComputed(clause))
    .map((clause) => {
      const name = unquoted(clause[0]);
      const isKey = /\bprimary key\b(?! desc)/i.test(clause.join(' ')) || name.toLowerCase() === key?.toLowerCase();
      return { name, isRowid: isKey && /^integer$/i.test(clause[1]), fallback: defaultOf(clause) };
    });
}

/** Reads whole tables of an SQLite file from its bytes, with no native module and no SQL run. */
export class Sqlite {
  readonly hasLog: boolean;
  private readonly pages: SqlitePages;
  private readonly tables = new Map<string, { rootPage: number; sql: string }>();

  constructor(bytes: Uint8Array) {
    this.pages = new SqlitePages(bytes);
    this.hasLog = this.pages.hasLog;
    for (const { values } of this.pages.rows(1)) {
      const [type, name, , rootPage, sql] = values;
      if (type !== 'table' || typeof rootPage !== 'number' || rootPage === 0) continue;
      this.tables.set(String(name).toLowerCase(), { rootPage, sql: String(sql) });
      if (this.tables.size > MOST_ROWS) throw damaged('database');
    }
  }

  has(table: string): boolean {
    return this.tables.has(table.toLowerCase());
  }

  /** A table's rows, by the names of its columns. */
  *records(name: string): Generator<NamedRow> {
    const table = this.tables.get(name.toLowerCase());
    if (!table || /\)\s*without\s+rowid/i.test(table.sql))
      throw new InputError(`${quote(name)} is a view or an unusual table. Export it as a layer of its own.`);
    const columns = columnsOf(table.sql);
    for (const { rowid, values } of this.pages.rows(table.rootPage)) {
      const valueOf = ({ isRowid, fallback }: Column, at: number): Value => {
        if (isRowid) return rowid;
        return at < values.length ? values[at] : fallback;
      };
      yield new Map(columns.map((column, at) => [column.name, valueOf(column, at)]));
    }
  }
}
