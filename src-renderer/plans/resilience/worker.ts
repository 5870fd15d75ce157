import { serveTasks } from '../../workers/serve-tasks';
import { TASKS } from './tasks';

serveTasks(TASKS);
