import { InputError } from '../../common/errors';
import { formatCount } from '../../common/format';
import { append } from '../../common/lists';
import type { Forecast } from '../../forecast/forecast';
import { checkFileSize } from '../../formats/read/limits';
import { decodeText } from '../../formats/read/text';
import { geodesicMetres } from '../../geo/distance';
import type { NewEntry, Operation } from '../schema';
import { AmbiguousDate, type DateOrder } from '../time/read';
import { TimeZone } from '../../common/time/zones';
import { entryChecker, withoutKnown } from './entries';
import { readLogCsv } from './read-csv';
import { isGpx, readTrack, type TrackPoint } from './read-track';
import { findStays, type Stay } from './stays';

export interface ImportChoices {
  /** For times that name no zone. */
  zone: string;
  order?: DateOrder;
  /** Whose track it is. If absent, the ferry whose timetable it fits best. */
  ferry?: number;
  /** Metres from a site within which a track is at it. */
  radius: number;
}

export interface Candidate {
  entry: NewEntry;
  /** For a track: the stay that it comes from. */
  stay?: Stay;
}

/** What importing a file would add. `known` counts what the log has already. */
export type ImportPreview =
  | { kind: 'csv' | 'track'; candidates: Candidate[]; known: number; warnings: string[]; ferry?: number }
  | { kind: 'refused'; reason: string; needsDateOrder: boolean };

/** Seconds around a stay within which a logged call is the same call. */
const SAME_CALL = 120;
const FIXES_TO_COMPARE = 40;

export function previewImport(
  bytes: Uint8Array,
  operation: Operation,
  forecast: Forecast,
  choices: ImportChoices,
  now: number,
): ImportPreview {
  let doubt = '';
  try {
    checkFileSize(bytes.length);
    const { text, warning } = decodeText(bytes);
    doubt = warning ? `\n${warning}` : '';
    if (isGpx(text)) return previewTrack(readTrack(text), operation, forecast, choices, now);
    const options = { zone: new TimeZone(choices.zone), order: choices.order, now, end: operation.end };
    const { entries, warnings } = readLogCsv(text, forecast, options);
    const candidates = withoutKnown(entries, operation.log).map((entry) => ({ entry }));
    return {
      kind: 'csv',
      candidates,
      known: entries.length - candidates.length,
      warnings: [...(warning ? [warning] : []), ...warnings],
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { kind: 'refused', reason: error.message + doubt, needsDateOrder: error instanceof AmbiguousDate };
  }
}

function previewTrack(
  track: TrackPoint[],
  operation: Operation,
  forecast: Forecast,
  choices: ImportChoices,
  now: number,
): ImportPreview {
  const ferry = choices.ferry ?? likeliestFerry(track, forecast);
  const logged = new Map<string, number[]>();
  for (const event of operation.log.flatMap(({ event, original }) => (original ? [event, original] : [event]))) {
    if (event.type === 'call' && event.ferry === ferry) append(logged, event.site, event.at);
  }
  const isLogged = ({ site, from, to }: Stay): boolean => {
    const margin = Math.min(SAME_CALL, to - from + 1);
    return (logged.get(site) ?? []).some((at) => at >= from - margin && at <= to + margin);
  };
  const faultOf = entryChecker(operation, now);
  const all = findStays(track, forecast, ferry, choices.radius).map((stay): Required<Candidate> => {
    return { stay, entry: { event: { type: 'call', at: stay.to, ferry, site: stay.site }, source: 'track' } };
  });
  const inTime = all.filter(({ entry }) => !faultOf(entry.event));
  const candidates = inTime.filter(({ stay }) => !isLogged(stay));
  const outside = all.length - inTime.length;
  const warnings =
    outside > 0 ? [`${formatCount(outside, 'stay is', 'stays are')} outside the operation’s time, and left out.`] : [];
  return { kind: 'track', candidates, known: inTime.length - candidates.length, warnings, ferry };
}

/** The ferry that should have been closest to the track, over a sample of its fixes. */
function likeliestFerry(track: TrackPoint[], forecast: Forecast): number {
  const distances = new Map<number, number>();
  for (let index = 0; index < track.length; index += Math.ceil(track.length / FIXES_TO_COMPARE)) {
    for (const position of forecast.ferriesAt(Math.max(0, (track[index].time - forecast.start) / 1000))) {
      distances.set(position.ferry, (distances.get(position.ferry) ?? 0) + geodesicMetres(position, track[index]));
    }
  }
  return [...distances].sort((a, b) => a[1] - b[1]).at(0)?.[0] ?? 1;
}
