import { appendFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';

const MOST_BYTES = 1_000_000;
const MOST_CHARACTERS_AN_ENTRY = 4000;

export type Log = (message: string, detail?: unknown) => void;

export function logFile(home: string): string {
  return join(home, 'ferrydeck.log');
}

function retireIfFull(file: string): void {
  try {
    if (statSync(file).size > MOST_BYTES) renameSync(file, `${file}.old`);
  } catch {
    // On Windows, a virus scanner or a viewer may hold the file. The next entry tries again.
  }
}

/** A log for bug reports, in two files of bounded size. It writes at once, so a crash keeps its last entry. */
export function createLog(home: string): Log {
  const file = logFile(home);
  return (message, detail) => {
    const entry = detail === undefined ? message : `${message}: ${inspect(detail)}`;
    try {
      retireIfFull(file);
      appendFileSync(file, `${new Date().toISOString()} ${entry.slice(0, MOST_CHARACTERS_AN_ENTRY)}\n`);
    } catch {
      // A disk that refuses the log must not also stop the console.
    }
  };
}
