import { Shifts } from '../../mission/shifts';
import { workloadOf } from '../../plan/calendar';
import { keepsFillLimit } from '../../plan/crew-faults';
import { propose, type Answer } from '../planner/planner';
import type { Frame } from '../problem/frame';
import type { Problem } from '../problem/problem';
import { annealRota, type RotaRun } from '../rota/anneal';
import { promisingFrames, shortFrames } from '../rota/frames';
import { rotaOf, type SavedRota } from '../rota/saved';
import { RotaSurvey } from '../rota/survey';
import { tidied } from '../rota/tidy';
import { timeRota } from '../timetable/timetable';
import { SEARCHED } from './search-tasks';
import type { TaskContext } from './task-context';

const LEAST_TRAVEL = 'This is the least travel found in the time allowed that keeps every buffer within the limit.';

/** Under a fill limit, a plan that keeps it is judged by its duty. */
export function withDuty({ mission }: Problem, answer: Answer): Answer {
  if (answer.kind !== 'proposal' || mission.fillLimit === undefined || !keepsFillLimit(mission, answer.objective))
    return answer;
  return { ...answer, duty: workloadOf(mission, answer.routes).duty, guarantee: LEAST_TRAVEL };
}

/** For each limit: so many promising periods, and then so many of the shortest. */
export interface FrameOrder {
  limits: number[];
  promising: number;
  short?: number;
  guardsBuffers?: boolean;
}

export function framesTask(
  { problem }: TaskContext,
  { limits, promising, short = 0, guardsBuffers = false }: FrameOrder,
): Frame[][] {
  const survey = RotaSurvey.of(problem);
  return limits.map((limit) => [
    ...promisingFrames(survey, limit, promising, guardsBuffers),
    ...(short > 0 ? shortFrames(survey, limit, short) : []),
  ]);
}

/** The `answer` is the rota timed on true legs. That is left out when only its figures are wanted. */
export function rotaTask(
  { problem, budget, maxStops }: TaskContext,
  { run, timed }: { run: RotaRun; timed: boolean },
): { rota: SavedRota; answer?: Answer } | undefined {
  const survey = RotaSurvey.of(problem);
  const found = annealRota(survey, run, budget);
  if (!found || !timed) return found && { rota: found };
  const shifts = problem.fleet.hours && new Shifts(problem.fleet.hours);
  const shiftsInCycle = shifts?.opening(0, shifts.cycle).length ?? 1;
  const limit = run.descent ? found.peak : run.limit;
  const rota = tidied(survey, run.terms, found, { limit, shiftsInCycle });
  return { rota, answer: withDuty(problem, propose(timeRota(problem, rotaOf(survey, rota), maxStops), SEARCHED)) };
}
