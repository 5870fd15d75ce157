import { serveTasks } from '../../workers/serve-tasks';
import { TASKS } from './tasks';
import { ZoneReceiver } from './zone-post';

const receiver = new ZoneReceiver();
serveTasks(TASKS, (argument) => receiver.unpack(argument));
