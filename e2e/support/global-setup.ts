import { prepareTests } from '../../scripts/prepare-tests';

export default async function globalSetup(): Promise<void> {
  await prepareTests();
}
