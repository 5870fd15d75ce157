import { chooseRuntime, type Runtime } from './runtime';
import { checkSandbox } from './sandbox';
import { ensureSqliteBinding } from './sqlite-binding';
import { ELECTRON_LIBRARIES, ensurePackages } from './system-packages';

/** Everything that the console needs to run. Quick once it has been done. */
export async function prepareConsole(): Promise<Runtime> {
  await ensurePackages(ELECTRON_LIBRARIES);
  const runtime = await chooseRuntime();
  checkSandbox(runtime.folder);
  if (runtime.kind === 'registry') await ensureSqliteBinding();
  return runtime;
}
