import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { temporaryFolder } from '../temporary-folder';
import { checkSandbox, sandboxFlags } from './sandbox';

function system(uid: number, hasNamespaces: boolean) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'chrome-sandbox'), '');
  writeFileSync(join(folder, 'unshare'), `#!/bin/sh\nexit ${hasNamespaces ? 0 : 1}\n`, { mode: 0o755 });
  vi.stubEnv('PATH', folder);
  vi.spyOn(process, 'getuid').mockReturnValue(uid);
  return folder;
}

describe.runIf(process.platform === 'linux')('the sandbox', () => {
  afterEach(() => {
    vi.unstubAllEnvs();
    vi.restoreAllMocks();
  });

  it('is off for root alone', () => {
    checkSandbox(system(0, false));
    expect(sandboxFlags()).toEqual(['--no-sandbox']);
    checkSandbox(system(1000, true));
    expect(sandboxFlags()).toEqual([]);
  });

  it('gives the command that it needs where there are no user namespaces', () => {
    const folder = system(1000, false);
    expect(() => checkSandbox(folder)).toThrow(`sudo chmod 4755 '${folder}/chrome-sandbox'`);
  });
});
