import { isRecord } from '../../common/json';

/** One field to a line, and one entry of a long list to a line: readable, and far smaller than full indenting. */
export function jsonText(value: unknown): string {
  if (!isRecord(value)) return `${JSON.stringify(value)}\n`;
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([key, field]) => {
      const isTable = Array.isArray(field) && typeof field[0] === 'object';
      const text = isTable
        ? `[\n${field.map((row) => `    ${JSON.stringify(row)}`).join(',\n')}\n  ]`
        : JSON.stringify(field);
      return `  ${JSON.stringify(key)}: ${text}`;
    });
  return `{\n${fields.join(',\n')}\n}\n`;
}
