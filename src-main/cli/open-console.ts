import { resolve } from 'node:path';
import { InputError } from '@shared/common/errors';
import { hasDisplay } from '../setup/display';
import { PACKAGE_ROOT } from '../setup/paths';
import { prepareConsole } from '../setup/prepare';
import { runAttached } from '../setup/programs';
import { sandboxFlags } from '../setup/sandbox';

/** Opens the console, with `file` if there is one, and gives its exit code once it closes. */
export async function openConsole(file?: string): Promise<number> {
  if (!hasDisplay()) {
    throw new InputError('There is no display for the console. "ferrydeck --help" lists what works without one.');
  }
  const { executable } = await prepareConsole();
  // Editors built on Electron set this in their terminals, and it would turn ours into plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const files = file === undefined ? [] : [resolve(file)];
  return runAttached(executable, [...sandboxFlags(), PACKAGE_ROOT, ...files], { env });
}
