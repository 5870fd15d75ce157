import { decodeAs } from '../code-pages';
import type { Findings } from '../findings';
import { dosCodePages } from '../dos-code-pages';
import { checkEncoding, decodeText } from '../text';
import type { Dbf, Decode } from './dbf';

/** Code pages by dBASE's language driver. 0x57 is left out: it means whatever the writer's Windows had. */
const DRIVER_PAGES = new Map([
  [0x01, 437],
  [0x02, 850],
  [0x03, 1252],
  [0x13, 932],
  [0x26, 866],
  [0x4d, 936],
  [0x4e, 949],
  [0x4f, 950],
  [0x50, 874],
  [0x58, 1252],
  [0x59, 1252],
  [0x64, 852],
  [0x65, 866],
  [0x66, 865],
  [0x78, 950],
  [0x79, 949],
  [0x7a, 936],
  [0x7b, 932],
  [0x7c, 874],
  [0x7d, 1255],
  [0x7e, 1256],
  [0xc8, 1250],
  [0xc9, 1251],
  [0xca, 1254],
  [0xcb, 1253],
  [0xcc, 1257],
]);
const PAGE_LABELS = new Map([
  ['866', 'ibm866'],
  ['874', 'windows-874'],
  ['932', 'shift_jis'],
  ['936', 'gb18030'],
  ['949', 'euc-kr'],
  ['950', 'big5'],
  ['65001', 'utf-8'],
]);
const DOS_PAGE = /^ibm(437|737|775|85[0257]|86[0135])$/;

/** A .cpg says `UTF-8`, `1252`, `ANSI 1251`, `88591` or `OEM 850`. */
function encodingNamed(written: string): string | undefined {
  const page = written.trim().replace(/^(?:ansi|oem|cp|ibm|windows|iso)[ _-]?(?=\d)/i, '');
  if (DOS_PAGE.test(`ibm${page}`)) return `ibm${page}`;
  const label = PAGE_LABELS.get(page) ?? page.replace(/^8859[_-]?/, 'iso-8859-').replace(/^125\d$/, 'windows-$&');
  try {
    return checkEncoding(label);
  } catch {
    return undefined;
  }
}

function decoderOf(encoding: string): Decode {
  const dosPage = DOS_PAGE.exec(encoding)?.[1];
  if (dosPage) {
    const letters = dosCodePages.get().cptable[Number(dosPage)].dec;
    return (bytes) => Array.from(bytes, (byte) => letters[byte]).join('');
  }
  const decoder = new TextDecoder(encoding);
  return (bytes) => {
    if (bytes.every((byte) => byte < 128)) return String.fromCharCode(...bytes);
    // Streaming is as in `decodeAs`. What is flushed is half a letter, cut by the field's width.
    const text = decoder.decode(bytes, { stream: true });
    decoder.decode();
    return text;
  };
}

function isUtf8(lines: Uint8Array): boolean {
  const text = decodeAs(lines, 'utf-8');
  return !/\ufffd./.test(text) && /[\u0080-\ufffc]/.test(text);
}

/** How to read a table's text: as chosen, as UTF-8 if it is that, as its .cpg or its header says, or by a guess. */
export function dbfDecoder(dbf: Dbf, cpg: string, chosen: string | undefined, findings: Findings): Decode {
  const sample = dbf.foreignText();
  let encoding = chosen && checkEncoding(chosen);
  if (sample.length === 0 || isUtf8(sample)) encoding ??= 'utf-8';
  const stated = encodingNamed(cpg) ?? encodingNamed(String(DRIVER_PAGES.get(dbf.languageDriver)));
  if (stated !== 'utf-8') encoding ??= stated;
  if (encoding === undefined) {
    const guess = decodeText(sample);
    if (guess.warning) findings.warn(guess.warning, 'encoding');
    encoding = guess.encoding;
  }
  findings.guesses.encoding = encoding;
  return decoderOf(encoding);
}
