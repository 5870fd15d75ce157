type Cell = string | number | null;

/** Maps an object to a row: a column for each of `fields`, then `details`, which has any others as JSON. */
export class Columns<Value extends object> {
  /** For a query: `inbound_rate, …, details`. */
  readonly names: string;
  readonly placeholders: string;

  constructor(private readonly fields: readonly (keyof Value & string)[]) {
    const names = [...fields, 'details'].map((field) =>
      field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
    );
    this.names = names.join(', ');
    this.placeholders = names.map(() => '?').join(', ');
  }

  toRow(value: Value): Cell[] {
    const own: readonly string[] = this.fields;
    const others = Object.entries(value).filter(([key, field]) => field !== undefined && !own.includes(key));
    const details = others.length > 0 ? JSON.stringify(Object.fromEntries(others)) : null;
    return [...this.fields.map((field) => (value[field] ?? null) as Cell), details];
  }

  /** Reads a raw row that starts with these columns. */
  fromRow(row: unknown): Value {
    const cells = row as Cell[];
    const value: Record<string, unknown> = {};
    this.fields.forEach((field, index) => {
      if (cells[index] !== null) value[field] = cells[index];
    });
    const details = cells[this.fields.length];
    return (details === null ? value : Object.assign(value, JSON.parse(String(details)))) as Value;
  }
}
