import { ensureBuilt } from '../build';

export async function run(): Promise<number> {
  await ensureBuilt();
  return 0;
}
