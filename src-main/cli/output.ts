export const EXIT = { done: 0, input: 1, usage: 2, infeasible: 3 } as const;

/** Ends a command with a message and an exit code. A fault in an input is an `InputError` instead. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly exitCode: (typeof EXIT)[keyof typeof EXIT],
  ) {
    super(message);
  }
}

/** A site's name must not steer the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

/** A result for a person, on standard output. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** One field to a line, and one entry of a long list to a line: readable, and far smaller than full indenting. */
function layOut(value: unknown): string {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return JSON.stringify(value);
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([key, field]: [string, unknown]) => {
      const isTable = Array.isArray(field) && typeof field[0] === 'object';
      const text = isTable
        ? `[\n${field.map((row) => `    ${JSON.stringify(row)}`).join(',\n')}\n  ]`
        : JSON.stringify(field);
      return `  ${JSON.stringify(key)}: ${text}`;
    });
  return `{\n${fields.join(',\n')}\n}`;
}

/** A result for a program, on standard output. */
export function printJson(value: unknown): void {
  process.stdout.write(`${layOut(value)}\n`);
}

/** Progress or a remark, on standard error. */
export function report(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export function warn(text: string): void {
  report(`warning: ${text}`);
}

/** For `command.addHelpText('after', …)`. */
export function examples(...commands: string[]): string {
  return `\nExamples:\n${commands.map((command) => `  ferrydeck ${command}`).join('\n')}`;
}
