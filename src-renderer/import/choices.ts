import type { DecimalMark } from '@shared/common/numbers';
import type { Delimiter } from '@shared/formats/read/delimited';
import type { QuantityField } from '@shared/formats/read/options';

interface Choice<Value = string> {
  value: Value;
  label: string;
}

const RATE_UNITS = [
  'B/s',
  'kB/s',
  'MB/s',
  'KiB/s',
  'bit/s',
  'kbit/s',
  'Mbit/s',
  'kB/min',
  'kB/h',
  'MB/h',
  'B/day',
  'kB/day',
  'MB/day',
  'GB/day',
  'GB/month',
];
const DISTANCE_UNITS = ['m', 'km', 'NM', 'mi', 'ft'];
const SIZE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB', 'KiB', 'MiB', 'GiB'];

export const UNITS: Record<QuantityField | 'distance', string[]> = {
  rate: RATE_UNITS,
  inboundRate: RATE_UNITS,
  capacity: SIZE_UNITS,
  level: SIZE_UNITS,
  overhead: ['s', 'min', 'h'],
  reach: DISTANCE_UNITS,
  distance: DISTANCE_UNITS,
};

export const ENCODINGS: Choice[] = [
  { value: 'utf-8', label: 'UTF-8' },
  { value: 'utf-16le', label: 'UTF-16' },
  { value: 'windows-1252', label: 'Western European' },
  { value: 'macintosh', label: 'Western (Mac)' },
  { value: 'windows-1250', label: 'Central European' },
  { value: 'windows-1257', label: 'Baltic' },
  { value: 'windows-1254', label: 'Turkish' },
  { value: 'windows-1251', label: 'Cyrillic' },
  { value: 'windows-1253', label: 'Greek' },
  { value: 'windows-1255', label: 'Hebrew' },
  { value: 'windows-1256', label: 'Arabic' },
  { value: 'windows-874', label: 'Thai' },
  { value: 'shift_jis', label: 'Japanese' },
  { value: 'euc-kr', label: 'Korean' },
  { value: 'gb18030', label: 'Simplified Chinese' },
  { value: 'big5', label: 'Traditional Chinese' },
];

export const SEPARATORS: Choice<Delimiter>[] = [
  { value: 'comma', label: 'Comma' },
  { value: 'semicolon', label: 'Semicolon' },
  { value: 'tab', label: 'Tab' },
  { value: 'pipe', label: 'Pipe' },
  { value: 'space', label: 'Spaces' },
];

export const DECIMAL_MARKS: Choice<DecimalMark | ''>[] = [
  { value: '', label: 'Automatic' },
  { value: 'point', label: 'Point: 1,250.5' },
  { value: 'comma', label: 'Comma: 1.250,5' },
];

/** The usual choices, and the current one if it is not among them. */
export function choicesWith(usual: readonly (Choice | string)[], current: string): Choice[] {
  const choices = usual.map((choice) => (typeof choice === 'string' ? { value: choice, label: choice } : choice));
  return choices.some(({ value }) => value === current)
    ? choices
    : [{ value: current, label: current || 'Unit' }, ...choices];
}
