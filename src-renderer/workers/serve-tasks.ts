import { messageOf } from '@shared/common/errors';
import type { TaskTable } from './TaskWorker';

/** The worker's side of a `TaskWorker`. */
export function serveTasks(tasks: TaskTable, unpack = (argument: unknown): unknown => argument): void {
  self.onmessage = ({ data: [name, args] }: MessageEvent<[string, unknown[]]>): void => {
    try {
      self.postMessage({ ok: true, value: Reflect.apply(tasks[name], undefined, args.map(unpack)) });
    } catch (error) {
      self.postMessage({ ok: false, message: messageOf(error) });
    }
  };
}
