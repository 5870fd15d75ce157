// A utility process that does one job. A thread could not be stopped while it is inside SQLite, and would hold up quitting.
import { doJob, type UpkeepJob } from './upkeep-jobs';

process.parentPort.on('message', ({ data }: { data: { job: UpkeepJob; home: string } }) => {
  process.parentPort.postMessage(doJob(data.job, data.home));
});
