import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { temporaryFolder } from '../temporary-folder';
import { ELECTRON_LIBRARIES, ensurePackages } from './system-packages';

vi.mock('./progress', () => ({ step: (_label, work) => work() }));

describe.runIf(process.platform === 'linux')('missing system packages', () => {
  const wanted = {
    apt: { program: 'apt-get' },
    xvfb: { program: 'Xvfb' },
    libhere: { library: 'libhere.so' },
    libgone: { library: 'libgone.so' },
  };
  let calls: string;
  beforeEach(() => {
    const folder = temporaryFolder();
    calls = join(folder, 'calls');
    const programs = {
      'apt-get': `echo "$@" >> '${calls}'`,
      'apt-cache': '[ "$2" = libgonet64 ]',
      ldconfig: 'echo libhere.so libgtk-3.so.0 libnss3.so libasound.so.2 libgbm.so.1',
    };
    for (const [name, body] of Object.entries(programs))
      writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
    vi.stubEnv('PATH', folder);
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    vi.restoreAllMocks();
  });

  it('are installed by root', async () => {
    vi.spyOn(process, 'getuid').mockReturnValue(0);
    await ensurePackages(wanted);
    expect(readFileSync(calls, 'utf8')).toBe('update\ninstall -y --no-install-recommends xvfb libgonet64\n');
  });

  it('do not include libXss or libXtst, which Electron does not link', async () => {
    vi.spyOn(process, 'getuid').mockReturnValue(1000);
    await expect(ensurePackages(ELECTRON_LIBRARIES)).resolves.toBeUndefined();
  });

  it('are named in one command for anyone else', async () => {
    vi.spyOn(process, 'getuid').mockReturnValue(1000);
    await expect(ensurePackages(wanted)).rejects.toThrow('sudo apt-get install -y xvfb libgonet64');
  });
});
