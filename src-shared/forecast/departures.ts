import type { Call } from './calls';
import type { FerryStage } from './ferry-stage';
import { sortiesMadeFrom } from './sorties';
import type { Timetable } from './timetable';

/** A sortie that a ferry makes, in real time. */
export interface Departure {
  ferry: number;
  leaves: number;
  returns: number;
  /** The end of the working day that it was planned for. Infinity without working hours. */
  closes: number;
}

function* departuresOn(ferryStage: FerryStage, time: number): Generator<Departure> {
  const { ferry, clock, shifts, from, to } = ferryStage;
  for (const sortie of sortiesMadeFrom(ferryStage, clock.timetableTime(Math.max(time, from)))) {
    const leaves = clock.realStart(sortie.leaves);
    if (leaves >= to) return;
    yield {
      ferry,
      leaves,
      returns: clock.realEnd(sortie.returns),
      closes: shifts?.from(sortie.leaves).closes ?? Infinity,
    };
  }
}

/** A ferry's sorties that are not over by a moment, in order, and without end unless it is down for good. */
export function* departuresFrom(timetable: Timetable, ferry: number, time: number): Generator<Departure> {
  for (const ferryStage of timetable.ferryStages.get(ferry) ?? []) {
    if (ferryStage.to <= time) continue;
    for (const departure of departuresOn(ferryStage, time)) {
      const outage = timetable.outageAt(ferry, Math.max(time, departure.leaves));
      if (outage?.to === Infinity) return;
      if (!outage) yield departure;
    }
  }
}

/** The first sortie to leave at a moment or later: of one ferry, or of any. */
export function nextDeparture(timetable: Timetable, time: number, ferry?: number): Departure | undefined {
  const firsts = (ferry === undefined ? [...timetable.ferryStages.keys()] : [ferry]).flatMap((one) => {
    for (const departure of departuresFrom(timetable, one, time)) if (departure.leaves >= time) return [departure];
    return [];
  });
  return firsts.sort((a, b) => a.leaves - b.leaves).at(0);
}

/** Every ferry's sorties that overlap a window, in order of leaving. */
export function departuresBetween(timetable: Timetable, from: number, to: number): Departure[] {
  const departures: Departure[] = [];
  for (const ferry of timetable.ferryStages.keys()) {
    for (const departure of departuresFrom(timetable, ferry, from)) {
      if (departure.leaves >= to) break;
      departures.push(departure);
    }
  }
  return departures.sort((a, b) => a.leaves - b.leaves);
}

/** Seconds. */
const JUST_BEFORE = 1e-3;

/** Whether a call at the base ends a trip. Otherwise it only goes on with a stay there. */
export function isReturn(timetable: Timetable, { ferry, arrive }: Call): boolean {
  const [last] = departuresFrom(timetable, ferry, arrive - JUST_BEFORE);
  return last !== undefined && last.leaves < arrive && last.returns <= arrive + JUST_BEFORE;
}
