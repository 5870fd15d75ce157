import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const SHOWN_LINES = 15;

export function hasProgram(name: string): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, name)));
}

/** Runs a program unseen. If it fails, the error has the end of its output. */
export async function runQuietly(program: string, args: string[], options: SpawnOptions = {}): Promise<void> {
  const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk: Buffer) => (output += chunk));
  const [code] = await once(child, 'close');
  if (code === 0) return;
  throw new Error(`${program} ${args.join(' ')} failed:\n${output.trim().split('\n').slice(-SHOWN_LINES).join('\n')}`);
}

/** Runs a program on this terminal, passes on requests to end, and gives its exit code. */
export async function runAttached(program: string, args: string[], options: SpawnOptions = {}): Promise<number> {
  const child = spawn(program, args, { stdio: 'inherit', ...options });
  const forward = (signal: NodeJS.Signals): void => {
    // On Windows the child gets Ctrl+C from the console, and any signal from here would end it by force.
    if (signal === 'SIGINT' && process.platform === 'win32') return;
    child.kill(signal);
  };
  process.on('SIGINT', forward).on('SIGTERM', forward);
  try {
    const [code] = await once(child, 'exit');
    return code ?? 1;
  } finally {
    process.off('SIGINT', forward).off('SIGTERM', forward);
  }
}
