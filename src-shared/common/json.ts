import { InputError } from './errors';
import { quote } from './text';

const DEEPEST = 100;

/** The number, from 1, of the line that holds a character. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** The offset of the quote that ends the string which opens at `start`, or the end of the text. */
function stringEnd(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at;
}

function refuseDeepNesting(text: string): void {
  for (let at = 0, depth = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') at = stringEnd(text, at);
    else if (char === ']' || char === '}') depth--;
    else if ((char === '[' || char === '{') && ++depth > DEEPEST) {
      throw new InputError(`Line ${lineAt(text, at)}: the JSON is nested more than ${DEEPEST} levels deep.`);
    }
  }
}

type Expecting = 'value' | 'value or ]' | 'key' | 'key or }' | ':' | 'separator';

function isScalar(token: string): boolean {
  if (!token.startsWith('"')) return /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/.test(token);
  return (
    token.length > 1 &&
    token.endsWith('"') &&
    !/[^ -\uffff]|\\/.test(token.replace(/\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/g, ''))
  );
}

/** Where the text stops being JSON. Engines leave the position out of some of their messages. */
function faultOffset(text: string): number {
  const closers: string[] = [];
  const tokens = /[[\]{}:,"]|[^ \t\r\n[\]{}:,"]+/g;
  let expecting: Expecting = 'value';
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    if (match[0] === '"') tokens.lastIndex = stringEnd(text, match.index) + 1;
    const token = text.slice(match.index, tokens.lastIndex);
    const closer = closers.at(-1);
    if (token === closer && (expecting === 'separator' || expecting.endsWith(token))) {
      closers.pop();
      expecting = 'separator';
    } else if (expecting === 'separator' && token === ',' && closer) expecting = closer === '}' ? 'key' : 'value';
    else if (expecting === ':' && token === ':') expecting = 'value';
    else if (expecting.startsWith('key') && token.startsWith('"') && isScalar(token)) expecting = ':';
    else if (expecting.startsWith('value') && (token === '[' || token === '{')) {
      closers.push(token === '[' ? ']' : '}');
      expecting = token === '[' ? 'value or ]' : 'key or }';
    } else if (expecting.startsWith('value') && isScalar(token)) expecting = 'separator';
    else return match.index;
  }
  return text.length;
}

/** `JSON.parse`, with a byte-order mark allowed, deep nesting refused, and the line and column in its errors. */
export function parseJson(source: string): unknown {
  const text = source.replace(/^\ufeff/, '');
  if (!text.trim()) throw new InputError('The file is empty.');
  refuseDeepNesting(text);
  try {
    return JSON.parse(text);
  } catch {
    const offset = faultOffset(text);
    const line = lineAt(text, offset);
    if (offset >= text.length) throw new InputError(`Line ${line}: the JSON ends too soon. Was the file cut short?`);
    const column = offset - text.lastIndexOf('\n', offset);
    const found = text.slice(offset, offset + 24).split(/[\r\n]/)[0];
    throw new InputError(`Line ${line}, column ${column}: this is not valid JSON, at ${quote(found)}.`);
  }
}

/** Also takes an object on each line, as GeoJSON sequences and logs have, and gives those as a list. */
export function parseJsonOrLines(text: string): unknown {
  const isSequence = /^\s*\{.*\} *\n\s*\{/.test(text);
  return parseJson(isSequence ? `[${text.replace(/\}(?= *\n\s*\{)/g, '},')}]` : text);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Empty for anything but an array. */
export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}
