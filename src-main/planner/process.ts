import { messageOf } from '@shared/common/errors';
import type { JobInput, JobReply, JobRequest } from './messages';
import { runPlanner } from './run';

const running = new Map<number, AbortController>();

function reply(message: JobReply): void {
  process.parentPort.postMessage(message);
}

async function start(id: number, { mission, options, warmStart }: JobInput): Promise<void> {
  const controller = new AbortController();
  running.set(id, controller);
  try {
    const outcome = await runPlanner(mission, options, {
      warmStart,
      signal: controller.signal,
      onProgress: (progress) => reply({ id, type: 'progress', progress }),
    });
    reply({ id, type: 'done', outcome });
  } catch (error) {
    reply({ id, type: 'failed', message: messageOf(error) });
  } finally {
    running.delete(id);
  }
}

process.parentPort.on('message', ({ data }: { data: JobRequest }) => {
  if (data.type === 'start') void start(data.id, data.input);
  else running.get(data.id)?.abort();
});
