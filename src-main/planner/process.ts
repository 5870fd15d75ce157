import { messageOf } from '@shared/errors';
import type { JobKind, JobReply, JobRequest, JobRunners, StartRequest } from './jobs';
import { runPlanner } from './run';

const RUNNERS: JobRunners = {
  plan: ({ mission, options, warmStart }, control) => runPlanner(mission, options, { ...control, warmStart }),
};

const running = new Map<number, AbortController>();

function reply(message: JobReply): void {
  process.parentPort.postMessage(message);
}

async function start<Kind extends JobKind>({ id, kind, input }: StartRequest<Kind>): Promise<void> {
  const controller = new AbortController();
  running.set(id, controller);
  try {
    const result = await RUNNERS[kind](input, {
      signal: controller.signal,
      onProgress: (progress) => reply({ id, type: 'progress', progress }),
    });
    reply({ id, type: 'done', result });
  } catch (error) {
    reply({ id, type: 'failed', message: messageOf(error) });
  } finally {
    running.delete(id);
  }
}

process.parentPort.on('message', ({ data }: { data: JobRequest }) => {
  if (data.type === 'start') void start(data);
  else running.get(data.id)?.abort();
});
