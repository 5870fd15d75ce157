import type { TestProject } from 'vitest/node';
import { ensureBuilt } from '../../scripts/build';

export default async function globalSetup(project: TestProject): Promise<void> {
  project.onTestsRerun(ensureBuilt);
  await ensureBuilt();
}
