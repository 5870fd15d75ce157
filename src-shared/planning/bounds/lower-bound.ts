import type { Budget } from '../../common/budget';
import { outsidePaperModel } from '../problem/paper-model';
import type { Problem } from '../problem/problem';
import { coreBound } from './core';
import { crowdBound } from './crowd';
import { episodeBound } from './episode/bound';
import { flowBound } from './flow/bound';
import { roundTripBound } from './round-trip';
import { byImportance, surveyOf, type Survey } from './survey';
import { timeOffBound } from './time-off';
import { tourBound } from './tour';
import { clusterBound, workBound } from './work';

/** A bound this close to a plan has nothing left to prove. */
const CLOSE_ENOUGH = 1 - 1e-9;
/** With more sites, finding each one's nearest neighbour is worth the time only for a fleet, a link or a base. */
const QUICKLY_INDEXED = 2000;
/** The core and episode searches choose among so many important sites, and the places farthest from the few busiest. */
const SEARCHED_SITES = 24;
const BUSIEST_WITH_FARTHEST = 4;

/** Each bound's share of the budget that is left when its turn comes. */
const QUICK_SHARES = { survey: 0.5, timeOff: 0.3, farSites: 0.2, tour: 0.5 };
/** The searches gain most where a few sites decide the peak: with one ferry, whose transfers take little of its time. */
const LITTLE_TRANSFER = 0.05;
const WHEN_FEW_SITES_DECIDE = { core: 0.2, episode: 0.4, flow: 0.7, mostFlowSteps: 100_000_000 / 3 };
const WHEN_MANY_SITES_DECIDE = { core: 0.05, episode: 0.05, flow: 1, mostFlowSteps: 100_000_000 };
const MOST_CORE_STEPS = 10_000_000;
/** An episode search that was cut short gets the remaining time, unless the flow bound has passed it by this factor. */
const FAR_AHEAD = 1.1;

/**
 * A peak that no plan for the mission can beat. `upperBound`, the objective of some plan, only guides the search and
 * ends it early. docs/bounds.md has each bound's argument.
 */
export function lowerBound(problem: Problem, budget: Budget, upperBound = Infinity): number {
  const survey = surveyOf(problem, budget.share(QUICK_SHARES.survey));
  const { busiest } = survey;
  if (busiest.length === 0) return 0;
  const enough = upperBound * CLOSE_ENOUGH;
  const alone = problem.fleet.count === 1;
  let bound = Math.max(
    clusterBound(survey),
    timeOffBound(survey, budget.share(QUICK_SHARES.timeOff)),
    problem.size <= QUICKLY_INDEXED ? workBound(survey, budget) : 0,
    (alone ? roundTripBound : crowdBound)(survey, budget.share(QUICK_SHARES.farSites)),
  );

  // With equal rates the best plan is a tour (Proposition 5), and the other bounds add nothing to the tour's.
  const plain = !outsidePaperModel(problem);
  const even = plain && problem.weight[busiest[busiest.length - 1]] === problem.weight[busiest[0]];
  bound = tourBound(survey, budget.share(even ? 1 : QUICK_SHARES.tour), bound, enough);
  if (even && busiest.length > SEARCHED_SITES) return bound;
  if (problem.size > QUICKLY_INDEXED && !plain && !budget.exhausted) bound = Math.max(bound, workBound(survey, budget));

  return bound >= enough || budget.exhausted ? bound : searchedBound(survey, budget, bound, enough);
}

/** The bounds that rise with time. */
function searchedBound(survey: Survey, budget: Budget, known: number, enough: number): number {
  const alone = survey.problem.fleet.count === 1;
  const shares = alone && survey.totalShare < LITTLE_TRANSFER ? WHEN_FEW_SITES_DECIDE : WHEN_MANY_SITES_DECIDE;
  const pool = searchPool(survey);
  const byCore = alone ? coreBound(survey, pool, budget.share(shares.core, MOST_CORE_STEPS), enough) : 0;
  const episodeBudget = budget.share(shares.episode);
  const byEpisodes = episodeBound(survey, pool, episodeBudget, Math.max(known, byCore), enough);
  const cutShort = episodeBudget.exhausted;
  const byFlow = flowBound(survey, budget.share(shares.flow, shares.mostFlowSteps), byEpisodes, enough);
  return cutShort && byFlow < FAR_AHEAD * byEpisodes ? episodeBound(survey, pool, budget, byFlow, enough) : byFlow;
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
    ...new Set([
      ...byImportance(survey).slice(0, SEARCHED_SITES),
      ...busiest.slice(0, BUSIEST_WITH_FARTHEST).map(farthestFrom),
      ...base,
    ]),
  ];
}
