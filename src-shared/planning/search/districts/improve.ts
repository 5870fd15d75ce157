import type { Budget } from '../../../common/budget';
import type { Random } from '../../../common/random';
import type { Problem } from '../../problem/problem';
import { Neighbours } from '../neighbours';
import { DistrictEstimate, type District } from './estimate';

/** The districts' peaks are summed at this power, so that the worst counts most but the others still count. */
const POWER = 8;
const [HOTTEST, COLDEST] = [1, 0.05];
const MOVES_FOR_FULL_HEAT = 300;

/** Anneals the districts' estimates, moving stretches of sites within and between them. */
export function improveDistricts(
  problem: Problem,
  districts: District[],
  maxStops: number,
  random: Random,
  budget: Budget,
): void {
  const neighbours = Neighbours.of(problem);
  const estimate = new DistrictEstimate(problem, 1 + 0.4 * random.next());
  const districtOf = new Int32Array(problem.places.length);
  const claim = (district: number): void => districts[district].sites.forEach((site) => (districtOf[site] = district));
  districts.forEach((_, district) => claim(district));
  const termOf = (sites: number[], district: number): number =>
    (estimate.of(sites, districts[district].ferries) / estimate.typicalPeak) ** POWER;
  const mostSites = maxStops - (problem.base < 0 ? 0 : 1);

  // With few moves for each site, heat would only scramble the districts.
  const movesPerSite = budget.expectedSteps / problem.size / (10 + problem.size / districts.length);
  const heat = Math.min(1, movesPerSite / MOVES_FOR_FULL_HEAT) ** 2;

  while (!budget.exhausted) {
    estimate.typicalPeak = Math.min(
      2 * estimate.typicalPeak || Infinity,
      Math.max(...districts.map(({ sites, ferries }) => estimate.of(sites, ferries))),
    );
    if (estimate.typicalPeak === 0) return;
    const terms = districts.map(({ sites }, district) => termOf(sites, district));
    const temperature = (heat * HOTTEST * (COLDEST / HOTTEST) ** budget.fractionUsed) / problem.size;
    const stage = budget.share(1, 200 * problem.size);
    for (let steps = 0; stage.spend(steps + 10);) {
      const site = random.below(problem.size);
      let other = neighbours.draw(site, random);
      if (other === site || other === problem.base) other = random.below(problem.size);
      const [from, to] = [districtOf[site], districtOf[other]];
      const changed =
        from === to
          ? [reorder(districts[from].sites, site, other, random)]
          : trade(districts[from].sites, districts[to].sites, site, other, random);
      steps = changed.reduce((sum, sites) => sum + sites.length, 0) / 2;
      if (changed.some((sites) => sites.length === 0 || sites.length > mostSites)) continue;
      const changedTerms = changed.map((sites, index) => termOf(sites, index === 0 ? from : to));
      const total = terms.reduce((sum, term) => sum + term, 0);
      const rise = changedTerms[0] - terms[from] + (from === to ? 0 : changedTerms[1] - terms[to]);
      if (!(rise < -total * POWER * temperature * Math.log(random.next()))) continue;
      changed.forEach((sites, index) => {
        const district = index === 0 ? from : to;
        districts[district].sites = sites;
        terms[district] = changedTerms[index];
        claim(district);
      });
    }
  }
}

/** The same tour, starting at `site`, in either direction. */
function startingAt(sites: number[], site: number, random: Random): number[] {
  const start = sites.indexOf(site);
  const direction = random.next() < 0.5 ? 1 : sites.length - 1;
  return sites.map((_, step) => sites[(start + step * direction) % sites.length]);
}

function stretchLength(most: number, random: Random): number {
  return Math.floor((most + 1) ** (random.next() ** 2));
}

/** Puts `site` next to `other`, by reversing what lies between them or by moving a stretch. */
function reorder(sites: number[], site: number, other: number, random: Random): number[] {
  const turned = startingAt(sites, site, random);
  const meeting = turned.indexOf(other);
  if (meeting === 0) return turned;
  const cut = random.next() < 0.5 ? meeting : stretchLength(meeting, random);
  const stretch = turned.splice(0, cut);
  return turned.toSpliced(meeting - cut, 0, ...stretch.reverse());
}

/** Gives a stretch from `site` to the district of `other`, and sometimes takes one back. */
function trade(giver: number[], taker: number[], site: number, other: number, random: Random): number[][] {
  const [kept, held] = [startingAt(giver, site, random), startingAt(taker, other, random)];
  const given = kept.splice(0, stretchLength(kept.length, random));
  const returned = random.next() < 0.5 ? [] : held.splice(random.below(2), stretchLength(held.length, random));
  return [kept.concat(returned), held.toSpliced(1, 0, ...given)];
}
