import type { Shift, Shifts } from '../../mission/shifts';

/** A period, and the shifts in it that each ferry may use. The first opens at or after time 0. */
export interface Frame {
  period: number;
  shifts: Shift[];
  longestTimeOff: number;
}

/** Where one shift follows another closely, it closes early enough for the turnaround. */
export function frameOf(period: number, shifts: Shift[], turnaround: number): Frame {
  const nextOpening = (index: number): number => shifts.at(index + 1)?.opens ?? shifts[0].opens + period;
  const cut = shifts.map(({ opens, closes }, index) => ({
    opens,
    closes: Math.min(closes, nextOpening(index) - turnaround),
  }));
  return {
    period,
    shifts: cut,
    longestTimeOff: Math.max(...cut.map(({ closes }, index) => nextOpening(index) - closes)),
  };
}

/** So many days or weeks of working hours. A turnaround that outlasts the time off leaves some shifts unused. */
export function workingFrame(shifts: Shifts, cycles: number, turnaround: number): Frame {
  const period = cycles * shifts.cycle;
  const all = shifts.opening(0, period);
  const kept = all.slice(0, 1);
  const isClear = ({ opens }: Shift, next: number): boolean => opens + shifts.seconds / 2 + turnaround <= next;
  for (const shift of all.slice(1))
    if (isClear(kept[kept.length - 1], shift.opens) && isClear(shift, all[0].opens + period)) kept.push(shift);
  return frameOf(period, kept, turnaround);
}
