import { chooseRuntime, type Runtime } from './runtime';
import { ensureSqliteBinding } from './sqlite-binding';
import { ELECTRON_LIBRARIES, ensurePackages } from './system-packages';

/** Everything that the console needs to run. Quick once it has been done. */
export async function prepareConsole(): Promise<Runtime> {
  await ensurePackages(ELECTRON_LIBRARIES);
  const runtime = await chooseRuntime();
  if (runtime.kind === 'registry') await ensureSqliteBinding();
  return runtime;
}
