export interface Round {
  ofTimeLeft: number;
  /** For each thread: how many annealings to aim for, and the fewest steps for each stop that make one worth while. */
  annealings: number;
  leastEffort: number;
  /** The part of the annealings that start afresh. The others vary one of the best `parents` drafts. */
  freshShare: number;
  parents: number;
  /** Whether one thread works on the lower bound. */
  proves: boolean;
}

/** Many quick annealings from new starts at first, and a few thorough ones of the best at last. */
export const ROUNDS: Round[] = [
  { ofTimeLeft: 0.25, annealings: 24, leastEffort: 2000, freshShare: 1, parents: 0, proves: false },
  { ofTimeLeft: 0.3, annealings: 12, leastEffort: 8000, freshShare: 0.2, parents: 8, proves: false },
  { ofTimeLeft: 0.45, annealings: 6, leastEffort: 20_000, freshShare: 0, parents: 4, proves: true },
  { ofTimeLeft: 0.5, annealings: 3, leastEffort: 20_000, freshShare: 0, parents: 3, proves: false },
  { ofTimeLeft: 0.95, annealings: 2, leastEffort: 20_000, freshShare: 0, parents: 2, proves: false },
];
