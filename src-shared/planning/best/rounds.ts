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
export const ROUNDS: Round[] = [
  { ofTimeLeft: 0.25, annealings: 24, leastEffort: 2000, freshShare: 1, parents: 0 },
  { ofTimeLeft: 0.3, annealings: 12, leastEffort: 8000, freshShare: 0.2, parents: 8 },
  { ofTimeLeft: 0.45, annealings: 6, leastEffort: 20_000, freshShare: 0, parents: 4, proof: 'bound' },
  { ofTimeLeft: 0.5, annealings: 3, leastEffort: 20_000, freshShare: 0, parents: 3 },
  { ofTimeLeft: 0.95, annealings: 2, leastEffort: 20_000, freshShare: 0, parents: 2 },
];

/** A small mission's search is soon over, which leaves most of the time for the exact search. */
export function roundsBeforeExact(sites: number): Round[] {
  const pace = sites <= 10 ? 0.05 : 0.2;
  const hurried = ROUNDS.map((round) => ({ ...round, ofTimeLeft: round.ofTimeLeft * pace }));
  return [...hurried, { ...ROUNDS[1], ofTimeLeft: 0.98, proof: 'exact' }];
}
