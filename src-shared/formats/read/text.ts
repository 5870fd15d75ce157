import { InputError } from '../../common/errors';
import { quote } from '../../common/text';
import { decodeAs, guessCodePage } from './code-pages';

interface DecodedText {
  /** Without a byte-order mark, and with every line ending in \n. */
  text: string;
  encoding: string;
  /** Present when the encoding is a guess. */
  warning?: string;
  /** The first line that is broken by a long run of NULs, as a failed disk or a power cut leaves. */
  gapLine?: number;
}

const SAMPLE_BYTES = 4096;
/** NULs that pad a field end at a separator, and those that pad a file end with it. */
const GAP = /(?<!\0)\0{32,}[^\0\s,;|"]/;
const [CR, LF] = [13, 10];
/** Page and line breaks, the end of a DOS file, a terminal's colours, and separators. */
const PRINTED_CONTROLS = '\v\f\x1a\x1b\x1c\x1d\x1e\x1f';
const DOS_END_OF_FILE = '\x1a';

export function checkEncoding(label: string): string {
  try {
    return new TextDecoder(label.replace(/^utf-?(8|16)/i, 'utf-$1').replace(/^cp-?(125\d)$/i, 'windows-$1')).encoding;
  } catch {
    throw new InputError(`${quote(label)} is not a known encoding. Try utf-8, utf-16le or windows-1252.`);
  }
}

/** UTF-16 shows by its mark, or by the zero in every second byte of digits and separators. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const [even, odd] = [0, 1].map((parity) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length);
  if (Math.max(even, odd) < sample.length / 5 || Math.min(even, odd) > sample.length / 20) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(
    decodeAs(bytes.subarray(0, 200), 'windows-1252'),
  )?.[1];
  try {
    return label && !/^utf/i.test(label) ? checkEncoding(label) : undefined;
  } catch {
    return undefined;
  }
}

/** The length of the UTF-8 letter that starts here, or 0 if none does. */
function utf8LengthAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  const length = lead < 0x80 ? 1 : lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let next = at + 1; next < at + length; next++) if ((bytes[next] & 0xc0) !== 0x80) return 0;
  return length;
}

/** UTF-8 into which someone typed or pasted a few letters in a Windows code page. */
function mixedUtf8(bytes: Uint8Array): string | undefined {
  const lossy = decodeAs(bytes.subarray(0, 50 * SAMPLE_BYTES), 'utf-8');
  const [sound, broken] = [/[\u0080-\ufffc]/g, /\ufffd/g].map((pattern) => lossy.match(pattern)?.length ?? 0);
  if (sound < broken) return undefined;
  const encoder = new TextEncoder();
  const strays = Array.from({ length: 256 }, (_, byte) =>
    encoder.encode(decodeAs(Uint8Array.of(byte), 'windows-1252')),
  );
  const mended = new Uint8Array(3 * bytes.length);
  let end = 0;
  for (let at = 0; at < bytes.length;) {
    const length = utf8LengthAt(bytes, at);
    if (length === 0) for (const byte of strays[bytes[at++]]) mended[end++] = byte;
    else for (const stop = at + length; at < stop;) mended[end++] = bytes[at++];
  }
  return decodeAs(mended.subarray(0, end), 'utf-8');
}

function decode(bytes: Uint8Array, chosen?: string): DecodedText {
  const known = chosen ? checkEncoding(chosen) : wideEncoding(bytes);
  if (known) return { text: decodeAs(bytes, known), encoding: known };
  const utf8 = strictUtf8(bytes);
  if (utf8 !== undefined) return { text: utf8, encoding: 'utf-8' };
  const declared = declaredEncoding(bytes);
  if (declared) return { text: decodeAs(bytes, declared), encoding: declared };
  const mixed = mixedUtf8(bytes);
  if (mixed)
    return {
      text: mixed,
      encoding: 'utf-8',
      warning: 'Some letters are not UTF-8 like the rest, and were read as windows-1252. Check the names.',
    };
  const encoding = guessCodePage(bytes);
  const text = decodeAs(bytes, encoding);
  const first = text.search(/[\u0080-\uffff]/);
  const word =
    /[^\s,;|"<>]*[\u0080-\uffff][^\s,;|"<>]*/.exec(text.slice(Math.max(0, first - 20), first + 20))?.[0] ?? '';
  return {
    text,
    encoding,
    warning: `The file does not name its encoding. It was read as ${encoding}, which gives ${quote(word)}.`,
  };
}

/** Text may have a few stray controls, or NULs as padding, which some exports leave. Both at once are binary fields. */
function isBinary(sample: string): boolean {
  const controls = sample.match(/[^\P{Cc}\t\n\r\0\u0080-\u009f]/gu) ?? [];
  if (controls.length > 4 + sample.length / 50 || sample.replaceAll('\0', '').length < sample.length / 2) return true;
  return /\0[^\0]/.test(sample) && controls.some((control) => !PRINTED_CONTROLS.includes(control));
}

/** Instruments often write a header of text before their binary data, so the start alone does not tell. */
function hasBinaryPart(bytes: Uint8Array, encoding: string): boolean {
  const sampleAt = (start: number): string => decodeAs(bytes.subarray(start, start + SAMPLE_BYTES), encoding);
  if (isBinary(sampleAt(0))) return true;
  const later = [bytes.length / 2, bytes.length - SAMPLE_BYTES].filter((start) => start > 0);
  return later.some((start) => isBinary(sampleAt(2 * Math.floor(start / 2)).replace(/\0{16,}/g, '')));
}

/** CR LF becomes LF. On a long file, this is several times quicker on the bytes than on the text. */
function withShortLineEnds(bytes: Uint8Array): Uint8Array {
  if (!bytes.includes(CR)) return bytes;
  const kept = new Uint8Array(bytes.length);
  let end = 0;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] !== CR || bytes[at + 1] !== LF) kept[end++] = bytes[at];
  return kept.subarray(0, end);
}

/** Text from UTF-8, UTF-16 or a code page. `encoding` overrides the guess. */
export function decodeText(bytes: Uint8Array, encoding?: string): DecodedText {
  const head = bytes.subarray(0, SAMPLE_BYTES);
  const likely = encoding ? checkEncoding(encoding) : (wideEncoding(head) ?? 'utf-8');
  if (hasBinaryPart(bytes, likely)) {
    throw new InputError('This is not a text file, or not in UTF-8, UTF-16 or a Windows code page.');
  }
  const decoded = decode(likely.startsWith('utf-16') ? bytes : withShortLineEnds(bytes), encoding);
  if (decoded.text.endsWith(DOS_END_OF_FILE)) decoded.text = decoded.text.slice(0, -1);
  const gap = decoded.text.includes('\0') ? decoded.text.search(GAP) : -1;
  return {
    ...decoded,
    gapLine: gap < 0 ? undefined : decoded.text.slice(0, gap + 1).split('\n').length,
    text: decoded.text
      .replace(/^\ufeff+/, '')
      .replace(/\r{1,2}\n|\r/g, '\n')
      .replace(/\0+/g, ''),
  };
}
