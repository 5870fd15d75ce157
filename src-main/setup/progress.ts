const TICK_SECONDS = 15;

export function say(line: string): void {
  process.stderr.write(`${line}\n`);
}

/** Announces slow work, and shows that it is alive until it ends. */
export async function step<Result>(label: string, work: () => Promise<Result>): Promise<Result> {
  say(`${label}…`);
  let seconds = 0;
  const ticker = setInterval(() => {
    seconds += TICK_SECONDS;
    say(`  still working (${seconds} s)`);
  }, TICK_SECONDS * 1000);
  try {
    return await work();
  } finally {
    clearInterval(ticker);
  }
}
