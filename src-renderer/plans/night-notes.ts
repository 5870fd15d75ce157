import type { Plan } from '@shared/plan/schema';

/** How `describeNights` begins its sentences. A plan keeps its notes only as text. */
const ABOUT_TIME_OFF = /The (?:night alone|days off alone|same goes for) /;

/** A plan's notes on the sites that its time off alone overflows, and the others. */
export function splitNotes({ notes = [] }: Pick<Plan, 'notes'>): { nights: string[]; others: string[] } {
  return {
    nights: notes.filter((note) => ABOUT_TIME_OFF.test(note)),
    others: notes.filter((note) => !ABOUT_TIME_OFF.test(note)),
  };
}

/** A refusal's reason as paragraphs: how it begins, and then each of those notes. */
export function splitBeforeNights(reason: string): string[] {
  return reason.split(new RegExp(` (?=${ABOUT_TIME_OFF.source})`));
}
