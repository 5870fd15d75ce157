import type { Random } from '../../common/random';
import { CallChooser } from './call-chooser';
import type { RotaDraft } from './draft';
import { OpeningFinder, type Opening } from './openings';
import { Sortie } from './parts';
import { partAt, PartChooser } from './transfers';

/** Past this, what is left of a transfer goes into one call, whatever that overruns. */
const MOST_PARTS = 400;
/** With separate routes: the chance that a site goes to any ferry, rather than to a neighbour's. */
const CHANCE_OF_ANY_FERRY = 0.05;

/** Gives sites that have no calls all that they need. */
export class Inserter {
  private readonly finder: OpeningFinder;
  private readonly calls: CallChooser;
  private readonly parts: PartChooser;

  constructor(
    private readonly draft: RotaDraft,
    private readonly random: Random,
  ) {
    this.finder = new OpeningFinder(draft, random);
    this.calls = new CallChooser(draft, random);
    this.parts = new PartChooser(draft);
  }

  insert(site: number): void {
    const { draft, finder, calls, parts } = this;
    const share = draft.survey.problem.share[site];
    const ferry = draft.terms.separateRoutes ? this.ferryFor(site) : -1;
    calls.begin(site);
    finder.find(site, ferry, calls);
    const rests = calls.choose().map(({ opening, gap }) => ({
      left: this.add(site, opening, share * gap, gap, true),
      after: opening.start,
    }));
    for (const rest of rests) {
      for (let part = 1, { left } = rest; left > 0; part++) {
        parts.begin(site, left, rest.after);
        finder.find(site, ferry, parts);
        left = this.add(site, parts.best, left, left / share, part < MOST_PARTS);
      }
    }
  }

  /** Returns the dwell that is left for other sorties. */
  private add(site: number, opening: Opening, dwell: number, gap: number, maySplit: boolean): number {
    const { draft } = this;
    const { slot, beforeCall, beforeSortie } = opening;
    const part = maySplit ? partAt(draft, site, opening, dwell) : dwell;
    draft.open(slot);
    let { sortie } = opening;
    if (!sortie) {
      const index = beforeSortie ? slot.sorties.indexOf(beforeSortie) : slot.sorties.length;
      const joined = new Sortie(slot, opening.lateness);
      // Another of this site's new sorties may be in the same gap, and later in the day.
      let place = index;
      while (place > 0 && slot.sorties[place - 1].lateness > joined.lateness) place--;
      slot.sorties.splice(place, 0, (sortie = joined));
    }
    const index = opening.sortie && beforeCall ? sortie.calls.indexOf(beforeCall) : sortie.calls.length;
    draft.addCall(sortie, index, site, opening.spot, part);
    sortie.calls[index].bytes = draft.survey.problem.sites[site].rate * gap * (dwell > 0 ? part / dwell : 1);
    draft.retime(slot);
    return dwell - part;
  }

  /** Most often that of the nearest site that has one, unless it is overworked. */
  private ferryFor(site: number): number {
    const { draft, random } = this;
    if (random.next() >= CHANCE_OF_ANY_FERRY) {
      for (const neighbour of draft.survey.neighboursOf(site)) {
        const slot = draft.callsAt[neighbour].at(0)?.sortie.slot;
        if (slot && random.next() < (slot.overrun > 0 ? 0.1 : 0.6)) return slot.ferry;
      }
    }
    return random.below(draft.terms.ferries);
  }
}
