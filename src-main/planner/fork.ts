import { utilityProcess } from 'electron';
import type { Log } from '../log';
import { builtEntry } from '../setup/paths';
import type { PlannerProcess } from './client';

export function forkPlanner(log: Log): PlannerProcess {
  const child = utilityProcess.fork(builtEntry('planner-process'), [], { serviceName: 'Planner', stdio: 'pipe' });
  child.stdout?.resume();
  child.stderr?.on('data', (chunk: Buffer) => log('The planner process wrote', chunk.toString()));
  child.on('exit', (code) => log(`The planner process ended with code ${code}`));
  return child;
}
