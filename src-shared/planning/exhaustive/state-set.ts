/** States of a ferry: where it is, and how long each site has waited. Only those that no other beats are kept. */
export class StateSet {
  /** Entries compared so far, for the budget. */
  private compared = 0;
  /** For each position, the states there, end to end. */
  private readonly waits: (number[] | undefined)[] = [];

  constructor(private readonly size: number) {}

  /** Whether it holds a state at `position` in which no site has waited longer. */
  covers(position: number, waits: ArrayLike<number>): boolean {
    const { size } = this;
    const held = this.waits[position] ?? [];
    for (let start = held.length - size; start >= 0; start -= size) {
      let site = 0;
      while (site < size && held[start + site] <= waits[site]) site++;
      this.compared++;
      if (site === size) return true;
    }
    return false;
  }

  add(position: number, waits: ArrayLike<number>): void {
    const { size } = this;
    const held = (this.waits[position] ??= []);
    let end = held.length;
    for (let start = end - size; start >= 0; start -= size) {
      let site = 0;
      while (site < size && waits[site] <= held[start + site]) site++;
      if (site < size) continue;
      end -= size;
      for (site = 0; site < size; site++) held[start + site] = held[end + site];
    }
    this.compared += held.length / size;
    held.length = end;
    for (let site = 0; site < size; site++) held.push(waits[site]);
  }

  addAll(other: StateSet): void {
    other.waits.forEach((held = [], position) => {
      for (let start = 0; start < held.length; start += this.size)
        this.add(position, held.slice(start, start + this.size));
    });
  }

  /** Steps of work since the last call. */
  takeSteps(): number {
    const steps = this.compared / 4;
    this.compared = 0;
    return steps;
  }
}
