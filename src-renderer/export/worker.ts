import { layGroundwork } from '@shared/formats/write/lay-groundwork';
import { startedAt } from '@shared/planning/launch/launch';
import { serveTasks } from '../workers/serve-tasks';

serveTasks({ layGroundwork, startedAt });
