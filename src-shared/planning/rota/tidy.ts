import { RotaDraft, type RotaTerms } from './draft';
import { load, save, type SavedRota } from './saved';
import type { RotaSurvey } from './survey';

/** The same rota from the first day of a run of working days, so that it does not begin with days off. */
function beginningWithWork(saved: SavedRota, shiftsInCycle: number): SavedRota {
  const count = saved.frame.shifts.length;
  const busy = [...new Set(saved.sorties.map(({ shift }) => shift))];
  const restBefore = busy.map((shift, index) => (shift - (busy.at(index - 1) ?? 0) + count - 1) % count);
  const first = busy[0] < shiftsInCycle ? 0 : busy[restBefore.indexOf(Math.max(...restBefore))];
  const by = first - (first % shiftsInCycle);
  return {
    ...saved,
    sorties: saved.sorties.map((sortie) => ({ ...sortie, shift: (sortie.shift - by + count) % count })),
  };
}

/**
 * A rota as a crew would have it, if that still keeps `limit`: it begins with work, and each sortie leaves as early as
 * it can. `shiftsInCycle` is by how many shifts it can be turned.
 */
export function tidied(
  survey: RotaSurvey,
  terms: RotaTerms,
  saved: SavedRota,
  { limit, shiftsInCycle }: { limit: number; shiftsInCycle: number },
): SavedRota {
  const draft = new RotaDraft(survey, terms);
  draft.aimAt(limit);
  load(draft, beginningWithWork(saved, shiftsInCycle));
  draft.keep();
  draft.score();
  const keepsLimit = (): boolean => draft.late + draft.overrun === 0;
  if (!keepsLimit()) return saved;
  for (const slot of draft.slots) {
    // First all together, since one that leaves early alone may lengthen the gap before the next.
    for (const sorties of [slot.sorties, ...slot.sorties.map((sortie) => [sortie])]) {
      draft.open(slot);
      for (const sortie of sorties) sortie.lateness = slot.sorties[slot.sorties.indexOf(sortie) - 1]?.lateness ?? 0;
      draft.retime(slot);
      draft.score();
      if (keepsLimit()) draft.keep();
      else draft.undo();
    }
  }
  draft.score();
  return save(draft);
}
