import { ensureDisplay } from '../src-main/setup/display';
import { prepareConsole } from '../src-main/setup/prepare';
import type { Runtime } from '../src-main/setup/runtime';
import { ensureSqliteBinding, nodeNeedsOwnBinding } from '../src-main/setup/sqlite-binding';
import { ensureBuilt } from './build';

/** Sets up whatever is missing for driving the real application, in this process and its children. */
export async function prepareTests(): Promise<Runtime> {
  await ensureDisplay();
  const runtime = await prepareConsole();
  if (nodeNeedsOwnBinding()) await ensureSqliteBinding();
  await ensureBuilt();
  process.env.FERRYDECK_RUNTIME = runtime.kind;
  return runtime;
}
