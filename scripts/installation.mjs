// What a clone needs before any task can run. It uses Node alone.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Why this Node cannot build Ferrydeck, if it cannot. The bundler sets these limits.
 * @param {string} version such as 22.11.0
 */
export function nodeProblem(version) {
  const [major, minor] = version.split('.').map(Number);
  const fits = major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19);
  return fits ? undefined : `Ferrydeck needs Node 22.12 or later, or Node 20 from 20.19. This is ${version}.`;
}

/**
 * Whether `root` has every package that its lock file asks of this system.
 * @param {string} root
 * @param {{ os: string, cpu: string, libc?: string }} system
 */
export function isInstalled(root, system = thisSystem()) {
  const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'));
  return Object.entries(packages).every(([folder, wanted]) => {
    if (folder === '' || !isNeeded(folder, wanted, system)) return true;
    const manifest = join(root, folder, 'package.json');
    return existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version === wanted.version;
  });
}

/** A tool's native part is listed as optional, and npm leaves it out in silence on a Node that it does not suit. */
function isNeeded(folder, wanted, { os, cpu, libc }) {
  if (!wanted.optional && !wanted.devOptional) return true;
  if (!wanted.os?.includes(os) || !wanted.cpu?.includes(cpu)) return false;
  // npm 10 drops the lock file's `libc` fields, so the name has to tell.
  return os !== 'linux' || /-musl\w*$/.test(folder) === (libc === 'musl');
}

function thisSystem() {
  const { platform: os, arch: cpu } = process;
  if (os !== 'linux') return { os, cpu };
  // Otherwise the report looks up the names of open sockets' hosts.
  process.report.excludeNetwork = true;
  return { os, cpu, libc: process.report.getReport().header.glibcVersionRuntime ? 'glibc' : 'musl' };
}
