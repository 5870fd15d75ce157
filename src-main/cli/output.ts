import { jsonText } from '@shared/formats/write/json';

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

/** Replaces control characters, so that a site's name cannot send commands to the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

/** A result for a person, on standard output. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** A result for a program, on standard output. */
export function printJson(value: unknown): void {
  process.stdout.write(jsonText(value));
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
