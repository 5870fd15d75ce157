export interface Round {
  ofTimeLeft: number;
  /** For each thread: how many annealings to aim for, and the fewest steps for each stop that make one worth while. */
  annealings: number;
  leastEffort: number;
  /** The part of the annealings that start afresh. The others vary one of the best `parents` drafts. */
  freshShare: number;
  parents: number;
  /** What one thread works on instead. */
  proof?: 'bound' | 'exact';
}

/** Many quick annealings from new starts at first, and a few thorough ones of the best at last. */
const ROUNDS: Round[] = [
  { ofTimeLeft: 0.25, annealings: 24, leastEffort: 2000, freshShare: 1, parents: 0 },
  { ofTimeLeft: 0.3, annealings: 12, leastEffort: 8000, freshShare: 0.2, parents: 8 },
  { ofTimeLeft: 0.45, annealings: 6, leastEffort: 20_000, freshShare: 0, parents: 4, proof: 'bound' },
  { ofTimeLeft: 0.5, annealings: 3, leastEffort: 20_000, freshShare: 0, parents: 3 },
  { ofTimeLeft: 0.95, annealings: 2, leastEffort: 20_000, freshShare: 0, parents: 2 },
];

/** With little time, one thorough annealing beats many hurried ones. */
const BRIEF_ROUNDS: Round[] = [
  { ofTimeLeft: 0.25, annealings: 3, leastEffort: 500, freshShare: 1, parents: 0 },
  { ofTimeLeft: 0.97, annealings: 1, leastEffort: 20_000, freshShare: 0, parents: 2, proof: 'bound' },
];
const FEWEST_STEPS_FOR_ALL_ROUNDS = { inAll: 20e6, forEachSite: 75_000 };

export function isBrief(sites: number, stepsForEachThread: number): boolean {
  const { inAll, forEachSite } = FEWEST_STEPS_FOR_ALL_ROUNDS;
  return stepsForEachThread < Math.max(inAll, forEachSite * sites);
}

export function roundsFor(sites: number, brief: boolean, exactApplies: boolean): Round[] {
  if (!exactApplies) return brief ? BRIEF_ROUNDS : ROUNDS;
  // A small mission's search is soon over, which leaves most of the time for the exact search.
  const pace = sites <= 10 ? 0.05 : 0.2;
  const hurried = ROUNDS.map((round) => ({ ...round, ofTimeLeft: round.ofTimeLeft * pace }));
  return [...hurried, { ...ROUNDS[1], ofTimeLeft: 0.98, proof: 'exact' }];
}
