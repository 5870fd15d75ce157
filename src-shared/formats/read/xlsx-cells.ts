import { childOf, childText, type XmlElement } from './xml';

/** How a number format changes what a cell means. */
export type NumberStyle =
  | { kind: 'plain' }
  | { kind: 'date' }
  | { kind: 'clock' }
  | { kind: 'padded'; digits: number }
  | { kind: 'suffixed'; suffix: string };

export const BUILT_IN_FORMATS = new Map([
  [9, '0%'],
  [10, '0%'],
  [18, 'h:mm'],
  [20, 'h:mm'],
  ...[14, 15, 16, 17, 22].map((id): [number, string] => [id, 'yyyy']),
  ...[19, 21, 45, 46, 47].map((id): [number, string] => [id, 'h:mm:ss']),
]);
const UNIX_EPOCH_SERIAL = 25_569;

export function numberStyleOf(written: string): NumberStyle {
  const [format, ...signedFormats] = written.slice(0, 200).split(';');
  const codes = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  if (/[yd]/i.test(codes)) return { kind: 'date' };
  if (/h|m.*s/i.test(codes)) return { kind: 'clock' };
  if (/^00+$/.test(format)) return { kind: 'padded', digits: format.length };
  // A unit or a hemisphere may exist in the format alone: 0.0 "MB/day".
  const suffix = /[0#l]((?: |\\.|"[^"]*"|°)+)$/.exec(format)?.[1].replace(/["\\]/g, '').trim();
  const isUnconditional = signedFormats.length === 0 && !codes.includes(',,') && !/0,$/.test(codes.trim());
  return suffix && isUnconditional && /[a-z]/i.test(suffix) ? { kind: 'suffixed', suffix } : { kind: 'plain' };
}

/** Excel takes 46:13:24 for a time, and stores it in days. */
export function asClock(days: number): string {
  const milliseconds = Math.round(Math.abs(days) * 86_400_000);
  const pad = (value: number): string => `${value < 10 ? '0' : ''}${value}`;
  return `${days < 0 ? '-' : ''}${Math.floor(milliseconds / 3_600_000)}:${pad(Math.floor(milliseconds / 60_000) % 60)}:${pad((milliseconds % 60_000) / 1000)}`;
}

export function showNumber(value: number, style: NumberStyle): string {
  // Excel keeps 15 digits, and writes the binary noise after them.
  const text = String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  if (style.kind === 'date')
    return new Date((value - UNIX_EPOCH_SERIAL) * 86_400_000).toJSON()?.slice(0, 10).replaceAll('-', '/') ?? text;
  if (style.kind === 'clock') return asClock(value);
  if (style.kind === 'padded' && /^\d+$/.test(text)) return text.padStart(style.digits, '0');
  return style.kind === 'suffixed' ? `${text} ${style.suffix}` : text;
}

/** The text of a shared or inline string, whose runs may be styled apart. Phonetic guides are left out. */
export function richText(item: XmlElement | undefined): string {
  const pieces =
    item?.children.map((child) =>
      child.name === 't' ? child.text : child.name === 'r' ? (childOf(child, 't')?.text ?? '') : '',
    ) ?? [];
  return pieces
    .join('')
    .replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .trim();
}

export function readCell(
  cell: XmlElement,
  strings: string[],
  styles: NumberStyle[],
): { text: string; isNumber: boolean } {
  const [type = 'n', value] = [cell.attributes.get('t'), childText(cell, 'v')];
  if (type === 'inlineStr') return { text: richText(childOf(cell, 'is')), isNumber: false };
  if (value === '')
    return { text: childOf(cell, 'f') && type === 'n' ? `=${childText(cell, 'f')}` : '', isNumber: false };
  if (type === 's') return { text: strings[Number(value)] ?? '#REF!', isNumber: false };
  if (type === 'b') return { text: value === '1' ? 'TRUE' : 'FALSE', isNumber: false };
  if (type !== 'n' || !Number.isFinite(Number(value))) return { text: value, isNumber: false };
  // A program may store an id with more digits than a number keeps.
  if (/^\d{16,}$/.test(value)) return { text: value, isNumber: true };
  return {
    text: showNumber(Number(value), styles[Number(cell.attributes.get('s') ?? 0)] ?? { kind: 'plain' }),
    isNumber: true,
  };
}
