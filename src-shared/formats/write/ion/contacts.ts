import type { Fleet } from '../../../mission/schema';
import { callsOf, shifted, type ExportCall, type ExportFerry } from '../export-plan';
import { linkFinder, type Link } from './links';

const ROUNDING_SECONDS = 1e-6;

export interface Contact {
  id: string;
  link: Link;
  from: number;
  to: number;
}

/** The calls after the last lap that take what it collected to the base. */
export function closingCalls({ route, offset, callsInRange }: ExportFerry, laps: number): ExportCall[] {
  const { calls, period, isStay } = route;
  if (callsInRange || isStay || !calls[calls.length - 1].site) return [];
  const firstBase = calls.findIndex(({ site }) => !site);
  return calls.slice(0, firstBase + 1).map((call) => shifted(call, offset + laps * period));
}

function* listedCalls(exportFerry: ExportFerry, laps: number): Generator<ExportCall> {
  yield* callsOf(exportFerry, laps);
  yield* closingCalls(exportFerry, laps);
}

/** A ferry's transfers, widened to whole seconds. Those at one place that then touch become one. */
export function* contactsOf(exportFerry: ExportFerry, fleet: Fleet, laps: number): Generator<Contact> {
  const linkWith = linkFinder(exportFerry, fleet);
  const latest = new Map<string, Contact>();
  for (const { place, site, arrive, overhead, dwell, depart, isStay } of listedCalls(exportFerry, laps)) {
    const link = linkWith(site);
    const end = isStay ? depart : arrive + overhead + dwell;
    const from = Math.floor(arrive + overhead + ROUNDING_SECONDS);
    const to = Math.max(from + link.shortestSeconds, Math.ceil(end - ROUNDING_SECONDS));
    for (const [id, contact] of latest) {
      if (contact.to >= from) break;
      yield contact;
      latest.delete(id);
    }
    const open = latest.get(place.id);
    if (open && open.to >= from) {
      open.to = Math.max(open.to, to);
    } else {
      if (open) yield open;
      latest.delete(place.id);
      latest.set(place.id, { id: place.id, link, from, to });
    }
  }
  yield* latest.values();
}
