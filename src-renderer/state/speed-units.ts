import { METRES_PER, SECONDS_PER } from '@shared/common/format';

/** Metres a second in each unit that a speed can be shown in. */
export const SPEED_UNITS = new Map([
  ['m/s', 1],
  ['km/h', 1000 / SECONDS_PER.hour],
  ['kn', METRES_PER.nauticalMile / SECONDS_PER.hour],
  ['mph', METRES_PER.mile / SECONDS_PER.hour],
]);

/** The unit that a speed was typed in, however that was spelled: the one in which it is the number typed. */
export function typedSpeedUnit(text: string, metresPerSecond: number): string | undefined {
  const typed = parseFloat(text.replace(',', '.'));
  return [...SPEED_UNITS].find(([, size]) => Math.abs(metresPerSecond / size / typed - 1) < 1e-9)?.[0];
}
