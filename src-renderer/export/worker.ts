import { layGroundwork } from '@shared/formats/write/lay-groundwork';
import { serveTasks } from '../workers/serve-tasks';

serveTasks({ layGroundwork });
