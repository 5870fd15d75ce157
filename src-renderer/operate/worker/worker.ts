import { messageOf } from '@shared/errors';
import { TASKS, type Tasks } from './tasks';

self.onmessage = ({ data: [name, args] }: MessageEvent<[keyof Tasks, unknown[]]>): void => {
  try {
    self.postMessage({ ok: true, value: Reflect.apply(TASKS[name], undefined, args) });
  } catch (error) {
    self.postMessage({ ok: false, message: messageOf(error) });
  }
};
