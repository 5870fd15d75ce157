import { messageOf } from '@shared/common/errors';
import { withModules } from '@shared/common/on-demand';
import { TASKS, type Tasks } from './tasks';

// Unlike `serveTasks`, this waits for the modules that a file needs. A `Reader` asks one thing at a time.
self.onmessage = async ({ data: [name, args] }: MessageEvent<[keyof Tasks, unknown[]]>): Promise<void> => {
  try {
    self.postMessage({ ok: true, value: await withModules(() => Reflect.apply(TASKS[name], undefined, args)) });
  } catch (error) {
    self.postMessage({ ok: false, message: messageOf(error) });
  }
};
