import { TaskWorker } from '../../workers/TaskWorker';
import type { Tasks } from './tasks';

/** A worker of its own, for one operation's forecasts. */
export class Analyst extends TaskWorker<Tasks> {
  constructor() {
    super(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }), 'The forecast');
  }
}
