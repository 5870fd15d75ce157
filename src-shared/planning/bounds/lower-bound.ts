import type { Budget } from '../budget';
import type { Problem } from '../problem';
import { reachBound } from './reach';
import { surveyOf } from './survey';
import { tourBound } from './tour';
import { clusterBound, workBound } from './work';

/** A bound this close to a plan has nothing left to prove. */
const CLOSE_ENOUGH = 1 - 1e-9;

/**
 * A peak that no plan for the mission can beat. `upperBound`, the objective of some plan, only guides the search and
 * ends it early. docs/bounds.md has each bound's argument.
 */
export function lowerBound(problem: Problem, budget: Budget, upperBound = Infinity): number {
  const survey = surveyOf(problem, budget.share(0.5));
  if (survey.busiest.length === 0) return 0;
  const enough = upperBound * CLOSE_ENOUGH;
  let bound = Math.max(clusterBound(survey), workBound(survey, budget));
  if (problem.fleet.count === 1) bound = Math.max(bound, reachBound(survey, budget.share(0.2)));
  return tourBound(survey, budget, bound, enough);
}
