import { InputError } from '@shared/errors';
import { readMatrix } from '@shared/formats/read/matrix';
import { remarkOf } from '@shared/formats/read/options';
import { inspectFile } from '@shared/formats/read/read';
import type { Job, Results } from './jobs';

function run(job: Job): Results[Job['kind']] {
  if (job.kind === 'sites') return inspectFile(job.bytes, job.options);
  try {
    return { matrix: readMatrix(job.bytes, job.ids, job.options) };
  } catch (error) {
    if (error instanceof InputError) return { fault: remarkOf(error) };
    throw error;
  }
}

addEventListener('message', ({ data }: MessageEvent<Job>) => postMessage(run(data)));
