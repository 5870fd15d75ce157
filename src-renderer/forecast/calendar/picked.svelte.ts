import type { DatedSortie } from '@shared/plan/calendar';
import { cursor } from '../../state/cursor.svelte';
import { plans } from '../../state/plans.svelte';
import { routeEditor } from '../../state/route-editor.svelte';
import { selection } from '../../state/selection.svelte';
import { planForecast } from '../plan-forecast.svelte';
import type { CalendarDay, DatedPlan } from './days';

interface Picked {
  day: number;
  /** Set when that alone is picked, and not its whole day. */
  sortie?: DatedSortie;
  sorties: DatedSortie[];
}

/** The day or the sortie that the map draws in place of the routes. */
class CalendarPick {
  #picked: (Picked & { of: DatedPlan | undefined }) | undefined = $state.raw();

  /** It lapses with the plan, its dates, or the time cursor. */
  readonly current: Picked | undefined = $derived.by(() => {
    const isHidden = cursor.seconds === undefined || plans.outOfDate || routeEditor.isOpen;
    return !isHidden && this.#picked?.of === planForecast.dated ? this.#picked : undefined;
  });

  /** With no sortie, whether the whole day is picked. */
  has(day: number, sortie?: DatedSortie): boolean {
    const { current } = this;
    return current?.day === day && current.sortie?.ferry === sortie?.ferry && current.sortie?.leaves === sortie?.leaves;
  }

  /** The day must have a sortie. */
  pick({ day, sorties }: CalendarDay, sortie?: DatedSortie): void {
    this.#picked = { of: planForecast.dated, day, sortie, sorties: sortie ? [sortie] : sorties };
    selection.ferry = sortie?.ferry;
    cursor.seconds = (sortie ?? sorties[0]).leaves;
  }

  toggle(day: CalendarDay, sortie?: DatedSortie): void {
    if (!this.has(day.day, sortie)) return this.pick(day, sortie);
    selection.ferry = undefined;
    cursor.reset();
    this.forget();
  }

  forget(): void {
    this.#picked = undefined;
  }
}

export const calendarPick = new CalendarPick();
