import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';

const SET_USER_ID = 0o4000;

/** Chromium refuses to run as root with its sandbox on. */
export function sandboxFlags(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}

/** On Linux the sandbox needs user namespaces, which Ubuntu restricts, or else a helper that belongs to root. */
export function checkSandbox(electronFolder: string): void {
  if (process.platform !== 'linux' || sandboxFlags().length > 0) return;
  const helper = join(electronFolder, 'chrome-sandbox');
  const { uid, mode } = statSync(helper);
  if (uid === 0 && mode & SET_USER_ID) return;
  // Without `unshare` this cannot be checked, and Electron reports any fault itself.
  if (!spawnSync('unshare', ['--user', '--map-root-user', 'true'], { stdio: 'ignore' }).status) return;
  const quoted = `'${helper.replaceAll("'", "'\\''")}'`;
  throw new Error(
    `This system restricts user namespaces, so Electron's sandbox needs its helper. Set that up with:\n` +
      `  sudo chown root ${quoted} && sudo chmod 4755 ${quoted}`,
  );
}
