import type { Budget } from '../../common/budget';
import { outsidePaperModel } from '../problem/paper-model';
import type { Problem } from '../problem/problem';
import { coreBound } from './core';
import { crowdBound } from './crowd';
import { episodeBound } from './episode/bound';
import { flowBound } from './flow/bound';
import { roundTripBound } from './round-trip';
import { byImportance, surveyOf, type Survey } from './survey';
import { tourBound } from './tour';
import { clusterBound, workBound } from './work';

/** A bound this close to a plan has nothing left to prove. */
const CLOSE_ENOUGH = 1 - 1e-9;
/** With more sites, finding each one's nearest neighbour is worth the time only for a fleet, a link or a base. */
const QUICKLY_INDEXED = 2000;
const SEARCHED_SITES = 24;
const MOST_FLOW_STEPS = 100_000_000;
const MOST_CORE_STEPS = 10_000_000;

/**
 * A peak that no plan for the mission can beat. `upperBound`, the objective of some plan, only guides the search and
 * ends it early. docs/bounds.md has each bound's argument.
 */
export function lowerBound(problem: Problem, budget: Budget, upperBound = Infinity): number {
  const survey = surveyOf(problem, budget.share(0.5));
  const { busiest } = survey;
  if (busiest.length === 0) return 0;
  const enough = upperBound * CLOSE_ENOUGH;
  const alone = problem.fleet.count === 1;
  let bound = Math.max(
    clusterBound(survey),
    problem.size <= QUICKLY_INDEXED ? workBound(survey, budget) : 0,
    (alone ? roundTripBound : crowdBound)(survey, budget.share(0.2)),
  );

  // With equal rates the best plan is a tour (Proposition 5), and the other bounds add nothing to the tour's.
  const plain = !outsidePaperModel(problem);
  const even = plain && problem.weight[busiest[busiest.length - 1]] === problem.weight[busiest[0]];
  bound = tourBound(survey, budget.share(even ? 1 : 0.5), bound, enough);
  if (even && busiest.length > SEARCHED_SITES) return bound;
  if (problem.size > QUICKLY_INDEXED && !plain && !budget.exhausted) bound = Math.max(bound, workBound(survey, budget));

  // The searches gain most where a few sites decide the peak; the flow bound where many do, or where transfers take time.
  if (bound >= enough || budget.exhausted) return bound;
  const pool = searchPool(survey);
  const favourSearch = alone && survey.totalShare < 0.05;
  if (alone) {
    bound = Math.max(bound, coreBound(survey, pool, budget.share(favourSearch ? 0.2 : 0.05, MOST_CORE_STEPS), enough));
  }
  const episodes = budget.share(favourSearch ? 0.4 : 0.05);
  bound = episodeBound(survey, pool, episodes, bound, enough);
  const [searched, cutShort] = [bound, episodes.exhausted];
  bound = flowBound(
    survey,
    budget.share(favourSearch ? 0.7 : 1, MOST_FLOW_STEPS / (favourSearch ? 3 : 1)),
    bound,
    enough,
  );
  return cutShort && bound < 1.1 * searched ? episodeBound(survey, pool, budget, bound, enough) : bound;
}

/** The sites that force most travel, and the places farthest from the busiest of them. */
function searchPool(survey: Survey): number[] {
  const { problem, least, busiest } = survey;
  const farthestFrom = (site: number): number =>
    problem.places.reduce(
      (far, _, place) => (least.seconds(site, place) > least.seconds(site, far) ? place : far),
      site,
    );
  const base = problem.base < 0 ? [] : [problem.base];
  return [
    ...new Set([...byImportance(survey).slice(0, SEARCHED_SITES), ...busiest.slice(0, 4).map(farthestFrom), ...base]),
  ];
}
