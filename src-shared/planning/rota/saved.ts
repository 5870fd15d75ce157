import type { Frame } from '../problem/frame';
import type { Rota } from '../timetable/rota';
import type { RotaDraft } from './draft';
import { Sortie } from './parts';
import type { RotaSurvey } from './survey';

/** A draft as plain data, to keep or to send to another thread. */
export interface SavedRota {
  frame: Frame;
  sorties: {
    ferry: number;
    shift: number;
    lateness: number;
    leaves: number;
    calls: { site: number; spot: number; dwell: number }[];
  }[];
  /** The average number of ferries away. */
  duty: number;
  peak: number;
}

export function save(draft: RotaDraft): SavedRota {
  const { frame } = draft.terms;
  const sorties = draft.slots.flatMap(({ ferry, shift, sorties }) =>
    sorties.map(({ lateness, leaves, calls }) => {
      return { ferry, shift, lateness, leaves, calls: calls.map(({ site, spot, dwell }) => ({ site, spot, dwell })) };
    }),
  );
  draft.steps += draft.callCount;
  return { frame, sorties, duty: draft.away / frame.period, peak: draft.peak };
}

/** Fills an empty draft, repeating the saved rota if the period is longer. Returns the sites whose calls may not do. */
export function load(draft: RotaDraft, saved: SavedRota): number[] {
  const { frame, ferries } = draft.terms;
  const length = saved.frame.shifts.length;
  const lost = new Set<number>();
  for (const { ferry, shift, lateness, calls } of saved.sorties) {
    if (ferry >= ferries) for (const { site } of calls) lost.add(site);
    for (let copy = shift; copy < frame.shifts.length && ferry < ferries; copy += length) {
      const slot = draft.slots[copy * ferries + ferry];
      const sortie = new Sortie(slot, lateness);
      slot.sorties.push(sortie);
      calls.forEach(({ site, spot, dwell }, index) => draft.addCall(sortie, index, site, spot, dwell));
    }
  }
  for (const slot of draft.slots) draft.retime(slot);
  const repeats = frame.period / saved.frame.period;
  const isWhole = Math.abs(repeats - frame.shifts.length / length) < 1e-9 && frame.shifts.length % length === 0;
  return isWhole ? [...lost] : draft.survey.problem.siteIndexes();
}

export function rotaOf(survey: RotaSurvey, { frame, sorties }: SavedRota): Rota {
  return {
    period: frame.period,
    sorties: sorties.map(({ ferry, shift, leaves, calls }) => ({
      ferry,
      leaves,
      ...frame.shifts[shift],
      calls: calls.map(({ site, spot, dwell }) => ({ site, dwell, at: survey.positionOf(spot) })),
    })),
  };
}
