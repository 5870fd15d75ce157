import { describe, expect, it } from 'vitest';
import { rankDelimiters, readDelimited } from './delimited';
import { decodeText } from './text';
import { childText, readXml } from './xml';

/** Encodes by looking each letter up in the code page. */
function inCodePage(text, page) {
  const decode = (...bytes) => new TextDecoder(page).decode(Uint8Array.from(bytes), { stream: true });
  const table = new Map();
  for (let byte = 255; byte >= 0; byte--) table.set(decode(byte), [byte]);
  if ([...text].some((letter) => !table.has(letter))) {
    for (let lead = 0x81; lead < 0xff; lead++)
      for (let trail = 0x40; trail < 0xff; trail++) table.set(decode(lead, trail), [lead, trail]);
  }
  return Uint8Array.from([...text].flatMap((letter) => table.get(letter)));
}

describe('decodeText', () => {
  const text = 'id;lat\nTromsø 🦭;69°39’\n';

  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark and CRLF', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(text, 'utf16le').swap16()],
  ])('reads %s', (_, bytes) => expect(decodeText(bytes)).toEqual({ text, encoding: expect.stringMatching(/^utf/) }));

  it.each([
    ['windows-1252', 'Île d’Yeu', 'Cœur 46°13’'],
    ['windows-1252', 'Væøy', 'Ålesund'],
    ['windows-1252', 'Þórshöfn', 'Siglufjörður'],
    ['windows-1252', 'São João', 'Peñón'],
    ['windows-1250', 'Łódź', 'Świnoujście'],
    ['windows-1250', 'Třebíč', 'Děčín'],
    ['windows-1254', 'İzmir', 'Kuşadası'],
    ['macintosh', 'Zürich', 'Orléans 47°'],
    ['windows-1251', 'Мурманск', 'Онега'],
    ['windows-1253', 'Νάξος', 'Άγιος Νικόλαος'],
    ['euc-kr', '서울특별시', '부산항'],
    ['gb18030', '上海观测站', '舟山群岛'],
    ['shift_jis', '東京タワー', 'さくら観測所'],
  ])('guesses %s from %s, and says so', (page, first, second) => {
    const list = `name,lat,lon\n${first},1,2\n${second},3,4\n`;
    expect(decodeText(inCodePage(list, page))).toEqual({
      text: list,
      encoding: page,
      warning: expect.stringContaining(page),
    });
  });

  it('takes a chosen or a declared encoding without a warning', () => {
    expect(decodeText(Uint8Array.of(0xe8), 'cp1250')).toEqual({ text: 'č', encoding: 'windows-1250' });
    expect(decodeText(inCodePage('<?xml version="1.0" encoding="ISO-8859-2"?><a>č</a>', 'iso-8859-2')).text).toContain(
      'č',
    );
  });

  it('mends one stray byte without spoiling the rest', () => {
    expect(decodeText(Buffer.concat([Buffer.from('Νάξος,caf'), Buffer.of(0xe9)])).text).toBe('Νάξος,café');
  });

  it('refuses binary data', () => {
    expect(() => decodeText(Uint8Array.from({ length: 999 }, (_, at) => at * 37))).toThrow('not a text file');
  });
});

describe('delimited text', () => {
  it.each([
    ['a;b\n1,5;2,5', 'semicolon'],
    ['a,b\n1,x;y', 'comma'],
    ['a\tb\n1,5\t2,5', 'tab'],
    ['a|b\n1|2', 'pipe'],
    ['a b\n1 2', 'space'],
    ['sep=,\na;b,c', 'comma'],
  ])('finds the separator of %j', (text, name) => expect(rankDelimiters(text)[0]).toBe(name));

  it('numbers rows by their lines, past blank ones and quoted breaks', () => {
    expect(readDelimited('sep=,\na, "b, c"\n\n , \n"x\ny",""""\nz,1')).toEqual([
      { line: 2, cells: ['a', 'b, c'] },
      { line: 5, cells: ['x\ny', '"'] },
      { line: 7, cells: ['z', '1'] },
    ]);
  });

  it('names the line of a quotation mark left open', () => {
    expect(() => readDelimited('a,b\n"c,d\ne,f\n')).toThrow('Line 2');
  });
});

describe('readXml', () => {
  const namesIn = (xml) => {
    const found = [];
    readXml(xml, ['p'], (element) => found.push([element.line, childText(element, 'name')]));
    return found;
  };

  it('reads prefixes, CDATA, references and bare ampersands', () => {
    expect(namesIn('<r>\n<k:P><e/><k:name>A & B &amp;lt; &#x1F9AD;<![CDATA[<b>]]></k:name></k:P>\n<p/></r>')).toEqual([
      [2, 'A & B &lt; 🦭<b>'],
      [3, ''],
    ]);
  });

  it('keeps a bare sign, and the text of markup, in a name', () => {
    expect(namesIn('<p><name>Pier <b>7</b>, <5 m<![CDATA[ <6]]></name></p>')).toEqual([[1, 'Pier 7, <5 m <6']]);
  });

  it.each([
    ['<!DOCTYPE r [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><r><p><name>&b;</name></p></r>', 'declares entities'],
    ['<r>\n<p><name>A</name></p>\n<p><na', 'Line 3: the XML ends inside'],
    ['<r><p><name>A</p></r>', '<name> is never closed'],
    ['<a>'.repeat(1e5), 'nested more than 100'],
  ])('refuses faulty XML (%#)', (xml, message) => expect(() => namesIn(xml)).toThrow(message));
});
