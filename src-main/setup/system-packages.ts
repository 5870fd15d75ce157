import { spawnSync } from 'node:child_process';
import { hasProgram, runQuietly } from './programs';
import { step } from './progress';

/** Debian packages, each with a program or shared library that shows it to be present on any Linux. */
export type Packages = Record<string, { program: string } | { library: string }>;

export const ELECTRON_LIBRARIES: Packages = {
  'libgtk-3-0': { library: 'libgtk-3.so.0' },
  libnss3: { library: 'libnss3.so' },
  libasound2: { library: 'libasound.so.2' },
  libgbm1: { library: 'libgbm.so.1' },
};
export const VIRTUAL_DISPLAY: Packages = { xvfb: { program: 'Xvfb' }, xauth: { program: 'xauth' } };
export const COMPILER: Packages = {
  'g++': { program: 'c++' },
  make: { program: 'make' },
  python3: { program: 'python3' },
};

/** Installs what is missing when run as root, and otherwise fails with the command that does. */
export async function ensurePackages(packages: Packages): Promise<void> {
  const missing = process.platform === 'linux' ? missingOf(packages) : [];
  if (missing.length === 0) return;
  if (!hasProgram('apt-get')) {
    throw new Error(`Install your system's equivalents of these Debian packages: ${missing.join(' ')}`);
  }
  if (process.getuid?.() !== 0) {
    const command = `sudo apt-get update && sudo apt-get install -y ${missing.map(currentName).join(' ')}`;
    throw new Error(`Some system packages are missing. Install them with:\n  ${command}`);
  }
  await step(`Installing ${missing.join(', ')}`, async () => {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    await runQuietly('apt-get', ['update'], { env });
    await runQuietly('apt-get', ['install', '-y', '--no-install-recommends', ...missing.map(currentName)], { env });
  });
}

function missingOf(packages: Packages): string[] {
  const env = { ...process.env, PATH: `${process.env.PATH}:/sbin:/usr/sbin` };
  const libraries = spawnSync('ldconfig', ['-p'], { encoding: 'utf8', env }).stdout;
  return Object.entries(packages)
    .filter(([, sign]) =>
      'program' in sign ? !hasProgram(sign.program) : libraries && !libraries.includes(sign.library),
    )
    .map(([name]) => name);
}

/** Debian 13 and Ubuntu 24.04 added "t64" to the names of some libraries. */
function currentName(name: string): string {
  return spawnSync('apt-cache', ['show', `${name}t64`], { stdio: 'ignore' }).status === 0 ? `${name}t64` : name;
}
