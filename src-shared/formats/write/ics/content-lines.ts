import { utcTime } from '../text';

/** In a line of RFC 5545, without its end. */
const MOST_OCTETS = 75;

/** A TEXT value. It can hold no control character but a tab, and a line break only as `\n`. */
export function textValue(text: string): string {
  return text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n?|\n/g, '\\n')
    .replace(/(?!\t)[\p{Cc}\p{Cs}]/gu, '\uFFFD');
}

/** 20270301T060000Z */
export function timeValue(instant: number): string {
  return utcTime(instant, 0).replace(/[-:]/g, '');
}

function octetsOf(character: string): number {
  const code = character.codePointAt(0) ?? 0;
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

/** A property, folded between characters and never inside one. */
export function contentLine(name: string, value: string): string {
  let [line, octets] = ['', 0];
  for (const character of `${name}:${value}`) {
    if (octets + octetsOf(character) > MOST_OCTETS) [line, octets] = [`${line}\r\n `, 1];
    line += character;
    octets += octetsOf(character);
  }
  return `${line}\r\n`;
}
