export type UnitSystem = 'metric' | 'nautical' | 'imperial';

export const METRES_PER = { nauticalMile: 1852, mile: 1609.344, foot: 0.3048 } as const;
export const SECONDS_PER = { minute: 60, hour: 3600, day: 86_400, week: 604_800 } as const;

const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB', 'PB', 'EB'];
const grouped = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });

/** About three digits: 0.0412, 8.10, 37.1, 2,210. */
export function formatNumber(value: number): string {
  if (value === 0) return '0';
  return Math.abs(value) >= 99.95 ? grouped.format(value) : value.toPrecision(3);
}

/** Like `formatNumber`, without trailing zeros: for values that people set. */
export function formatShort(value: number): string {
  return Math.abs(value) >= 99.95 ? formatNumber(value) : String(Number(value.toPrecision(3)));
}

export function formatBytes(bytes: number): string {
  let [value, unit] = [bytes, 0];
  for (; Math.abs(value) >= 999.5 && unit < BYTE_UNITS.length - 1; unit++) value /= 1000;
  return `${unit === 0 ? formatShort(value) : formatNumber(value)} ${BYTE_UNITS[unit]}`;
}

/** Below a byte a second, rates read better by the day. */
export function formatRate(bytesPerSecond: number): string {
  const slow = bytesPerSecond > 0 && bytesPerSecond < 1;
  return slow ? `${formatBytes(bytesPerSecond * SECONDS_PER.day)}/day` : `${formatBytes(bytesPerSecond)}/s`;
}

/** The two largest units: 42 s, 13 min 5 s, 4 h 52 min, 3 d 2 h. */
export function formatDuration(seconds: number): string {
  if (seconds < 0) return `−${formatDuration(-seconds)}`;
  if (seconds < 59.5) return `${seconds < 10 ? Number(seconds.toPrecision(2)) : Math.round(seconds)} s`;
  const inTwoUnits = (count: number, per: number, large: string, small: string): string =>
    `${grouped.format(Math.floor(count / per))} ${large}${count % per ? ` ${count % per} ${small}` : ''}`;
  const minutes = Math.round(seconds / SECONDS_PER.minute);
  if (Math.round(seconds) < SECONDS_PER.hour) return inTwoUnits(Math.round(seconds), 60, 'min', 's');
  if (minutes < 24 * 60) return inTwoUnits(minutes, 60, 'h', 'min');
  return inTwoUnits(Math.round(seconds / SECONDS_PER.hour), 24, 'd', 'h');
}

/** Writes a column of durations briefly, all in the one unit that suits the longest: 1.2 h beside 14 h. */
export function durationColumnFormat(column: readonly number[]): (seconds: number) => string {
  const { minute, hour, day } = SECONDS_PER;
  const longest = column.reduce((most, seconds) => Math.max(most, seconds), 0);
  if (longest < 99.5 * minute) return (seconds) => `${Math.round(seconds / minute)} min`;
  const [size, unit] = longest < 10 * day ? [hour, 'h'] : [day, 'd'];
  return (seconds) => {
    const value = seconds / size;
    if (value < 0.05) return `<0.1 ${unit}`;
    return `${value < 9.95 ? value.toFixed(1) : grouped.format(value)} ${unit}`;
  };
}

export function formatDistance(metres: number, units: UnitSystem = 'metric'): string {
  if (units === 'nautical' && metres >= METRES_PER.nauticalMile / 10) {
    return `${formatShort(metres / METRES_PER.nauticalMile)} NM`;
  }
  if (units === 'imperial') {
    const feet = metres / METRES_PER.foot;
    return feet < 1000 ? `${formatShort(feet)} ft` : `${formatShort(metres / METRES_PER.mile)} mi`;
  }
  return metres < 999.5 ? `${formatShort(metres)} m` : `${formatShort(metres / 1000)} km`;
}

export function formatSpeed(metresPerSecond: number, units: UnitSystem = 'metric'): string {
  const metresPerHour = metresPerSecond * SECONDS_PER.hour;
  if (units === 'nautical') return `${formatShort(metresPerHour / METRES_PER.nauticalMile)} kn`;
  if (units === 'imperial') return `${formatShort(metresPerHour / METRES_PER.mile)} mph`;
  return `${formatShort(metresPerSecond)} m/s`;
}

/** Whole percents, with a decimal only where rounding would read as none or as all. */
export function formatPercent(fraction: number): string {
  const percent = fraction * 100;
  if (percent > 0 && percent < 0.1) return '<0.1%';
  if (percent > 99.9 && percent < 100) return '99.9%';
  const nearAnEnd = (percent > 0 && percent < 1) || (percent > 99 && percent < 101);
  return `${nearAnEnd ? Number(percent.toFixed(1)) : grouped.format(percent)}%`;
}

/** A plan's objective or bound: bytes, or a fill. */
export function formatObjective(value: number, objective: 'bytes' | 'fill' | undefined): string {
  return objective === 'fill' ? formatPercent(value) : formatBytes(value);
}

/** 1 site, 2,210 sites, 3 ferries. */
export function formatCount(count: number, singular: string, plural = `${singular}s`): string {
  return `${grouped.format(count)} ${count === 1 ? singular : plural}`;
}
