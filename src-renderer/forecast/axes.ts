import { SECONDS_PER } from '@shared/common/format';
import type { TimeStyle } from './time-style';

/** A stretch of a forecast, in seconds. */
export interface TimeWindow {
  from: number;
  to: number;
}

const { minute, hour, day } = SECONDS_PER;
const TIME_STEPS = [
  ...[1, 2, 5, 10, 15, 30],
  ...[1, 2, 5, 10, 15, 30].map((count) => count * minute),
  ...[1, 2, 3, 6, 12].map((count) => count * hour),
];
const LEAST_SPAN = 5;

/** The least of 1, 2, 5, 10, 20… that is `least` or more. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
}

/** At most `most` round times in a window, with their labels. */
export function timeTicks({ from, to }: TimeWindow, most: number, style: TimeStyle): { at: number; label: string }[] {
  const least = (to - from) / Math.max(1, most);
  const step = TIME_STEPS.find((size) => size >= least) ?? day * Math.max(1, roundStep(least / day));
  const ticks = [];
  for (let at = from + ((step - (style.phase(from) % step)) % step); at <= to; at += step) {
    ticks.push({ at, label: style.tick(at, step) });
  }
  return ticks;
}

/** Levels for a buffer's axis, from 0 up. They end on the capacity, unless that would flatten the line. */
export function levelTicks(peak: number, capacity: number | undefined, most: number): number[] {
  const count = most >= 4 ? 4 : most >= 2 ? 2 : 1;
  if (capacity !== undefined && (peak === 0 || peak >= capacity / 20)) {
    return Array.from({ length: count + 1 }, (_, index) => (capacity * index) / count);
  }
  const top = peak || 1000;
  const step = roundStep(top / Math.max(1, Math.min(5, most)));
  return Array.from({ length: Math.ceil(top / step) + 1 }, (_, index) => index * step);
}

/** The window, moved by whole widths until it holds `time`. */
export function pageTo(window: TimeWindow, time: number | undefined): TimeWindow {
  const span = window.to - window.from;
  if (time === undefined || (time >= window.from && time <= window.to)) return window;
  const from = Math.max(0, window.from + Math.floor((time - window.from) / span) * span);
  return { from, to: from + span };
}

/** The window, `factor` times as wide, with `anchor` where it was. It never starts before 0. */
export function zoomAbout({ from, to }: TimeWindow, anchor: number, factor: number, widest: number): TimeWindow {
  const span = Math.max(LEAST_SPAN, Math.min(widest, (to - from) * factor));
  const start = Math.max(0, anchor - ((anchor - from) * span) / (to - from));
  return { from: start, to: start + span };
}
