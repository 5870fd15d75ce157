import { SECONDS_PER } from '@shared/common/format';

/** The time between two moments, each to its nearest second and with no unit dropped, so that a timetable's row adds up. */
export function formatStay(from: number, to: number): string {
  const seconds = Math.round(to) - Math.round(from);
  if (seconds === 0) return to - from > 1e-6 ? '<1 s' : '0 s';
  const { minute, hour } = SECONDS_PER;
  const parts: [number, string][] = [
    [Math.floor(seconds / hour), 'h'],
    [Math.floor((seconds % hour) / minute), 'min'],
    [seconds % minute, 's'],
  ];
  return parts
    .filter(([count]) => count > 0)
    .map(([count, unit]) => `${count} ${unit}`)
    .join(' ');
}
