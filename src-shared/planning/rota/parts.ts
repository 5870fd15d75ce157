import type { Shift } from '../../mission/shifts';

/** A call of a rota that is being searched for. Its times follow from its slot. */
export class Call {
  /** When data begins to flow. */
  start = 0;
  bytes = 0;

  constructor(
    readonly site: number,
    readonly spot: number,
    readonly dwell: number,
    public sortie: Sortie,
  ) {}
}

export class Sortie {
  calls: Call[] = [];
  leaves = 0;
  seconds = 0;

  /** `lateness` is the share of its slot's spare time that comes before it. It never falls from one sortie to the next. */
  constructor(
    public slot: Slot,
    public lateness: number,
  ) {}
}

/** One ferry's part of one shift. */
export class Slot implements Shift {
  sorties: Sortie[] = [];
  /** Seconds that its sorties and the turnarounds between them leave over. Below 0, they overrun. */
  spare: number;
  away = 0;
  /** Seconds by which its sorties overrun the shift and the endurance. */
  overrun = 0;
  stops = 0;
  /** The change in which it was last saved for undoing. */
  savedIn = -1;

  constructor(
    readonly ferry: number,
    readonly shift: number,
    readonly opens: number,
    readonly closes: number,
  ) {
    this.spare = closes - opens;
  }
}
