import { utilityProcess } from 'electron';
import { builtEntry } from '../setup/paths';
import type { RunningJob } from './upkeep';
import type { JobResult, UpkeepJob } from './upkeep-jobs';

export function forkJob(job: UpkeepJob, home: string): RunningJob {
  const child = utilityProcess.fork(builtEntry('upkeep-process'), [], { serviceName: 'Upkeep', stdio: 'ignore' });
  const abandon = (): void => void child.kill();
  const result = new Promise<JobResult>((resolve) => {
    child.once('message', resolve);
    child.once('exit', () => resolve({ failure: { message: 'Its process stopped unexpectedly.' } }));
  });
  child.postMessage({ job, home });
  return { result: result.finally(abandon), abandon };
}
