import type { SiteBuffer } from './buffer';
import { Effort, type Playhead } from './playhead';

/** A level's graph: straight lines between corners. An instant transfer is two corners at one time. */
export interface Trace {
  times: number[];
  levels: number[];
  /** True where the window has too many calls to draw: the corners then go between each stretch's extremes. */
  envelope: boolean;
}

const MOST_CALLS = 10_000;
const ENVELOPE_STRETCHES = 1_000;

export function traceLevel(playhead: Playhead, buffer: SiteBuffer, place: number, from: number, to: number): Trace {
  const effort = new Effort();
  playhead.seek(from, effort);
  const envelope = cornersExpected(playhead, buffer, place, from, to) > MOST_CALLS;
  const [times, levels] = [[from], [buffer.level]];
  const add = (time: number, level: number): void => {
    const last = times.length - 1;
    const at = Math.min(to, Math.max(time, times[last]));
    if (at === times[last] && level === levels[last]) return;
    if (last > 0 && level === levels[last] && level === levels[last - 1]) times[last] = at;
    else [times[last + 1], levels[last + 1]] = [at, level];
  };

  if (envelope) {
    for (let stretch = 1; stretch <= ENVELOPE_STRETCHES; stretch++) {
      const end = from + ((to - from) * stretch) / ENVELOPE_STRETCHES;
      buffer.watch(Infinity);
      playhead.play(end, effort);
      add(end, buffer.high);
      add(end, buffer.low);
    }
  } else {
    buffer.onCorner = add;
    playhead.playEveryCall(to);
    buffer.onCorner = undefined;
  }
  add(to, buffer.level);
  return { times, levels, envelope };
}

function cornersExpected(
  { simulation }: Playhead,
  buffer: SiteBuffer,
  place: number,
  from: number,
  to: number,
): number {
  let count = buffer.profile ? (to - from) / buffer.profile.sliceSeconds : 0;
  for (const { ferryRoute, start } of simulation.cursors) {
    const laps = Math.min(
      ferryRoute.laps,
      Math.max(0, Math.min(to, ferryRoute.changes.at(-1) ?? 0) - start) / ferryRoute.route.period,
    );
    count += laps * (ferryRoute.route.stopsAt.get(place)?.length ?? 0);
  }
  return count;
}
