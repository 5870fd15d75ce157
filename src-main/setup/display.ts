import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { ensurePackages, VIRTUAL_DISPLAY } from './system-packages';

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Where there is no display, starts Xvfb for this process and its children. It ends when this process does. */
export async function ensureDisplay(): Promise<void> {
  if (hasDisplay()) return;
  await ensurePackages(VIRTUAL_DISPLAY);
  const args = ['-displayfd', '1', '-screen', '0', '2560x1440x24', '-nolisten', 'tcp', '-noreset'];
  const server = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  process.once('exit', () => server.kill());
  const number = await new Promise<string>((resolve, reject) => {
    // Xvfb writes the number and its newline apart, and ends if the pipe closes between the two.
    createInterface(server.stdout).once('line', resolve);
    server.once('error', reject).once('exit', () => reject(new Error('Xvfb did not start.')));
  });
  server.stdout.destroy();
  server.unref();
  process.env.DISPLAY = `:${number}`;
}
