import { utils, write } from '@e965/xlsx';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { damage, expectSound, forAnyDamage, overwrite } from '../test-damage';
import { read, said, zip } from '../test-support';

const SITES = [
  { id: 'Kölner Pier', lat: 46.25, lon: -7.123456789, rate: 2000 },
  { id: '007', lat: 46.5, lon: -7.5, rate: 1.125 },
];

function xls(bookType, padding = 0) {
  const book = utils.book_new();
  if (bookType !== 'biff2')
    utils.book_append_sheet(book, utils.aoa_to_sheet([['Read me'], ...Array(padding).fill(['Notes'])]), 'Notes');
  const rows = [
    ['id', 'lat', 'lon', 'rate'],
    ['Kölner Pier', 46.25, { t: 'n', v: -7.123456789, z: '0.00' }, { t: 'n', v: 2, z: '0.0 "kB/s"' }],
    [{ t: 'n', v: 7, z: '000' }, { t: 'n', v: 46.5 / 24, z: '[h]:mm:ss' }, -7.5, 1.125],
  ];
  utils.book_append_sheet(book, utils.aoa_to_sheet(rows), 'Sites');
  return write(book, { bookType, type: 'buffer' });
}

describe('an .xls', () => {
  it.each([0, 500])('gives the sheet that has sites, as its formats show them, beside %i rows of notes', (padding) => {
    expect(read(xls('biff8', padding)).sites).toEqual(SITES);
    expect(said(xls('biff8', padding))).toContain('Read the sheet "Sites", and not "Notes"');
  });

  it.each(['biff5', 'biff2'])('of the older kind %s is read', (bookType) => {
    const file = xls(bookType);
    // The library writes only ASCII in these kinds.
    file.write('ö', file.indexOf('K_lner') + 1, 'latin1');
    expect(read(file, { sheet: bookType === 'biff5' ? 'Sites' : '1' }).sites[0]).toMatchObject({
      id: 'Kölner Pier',
      lon: -7.123456789,
    });
  });

  it('whose sectors form a loop is refused', () => {
    const file = xls('biff8');
    const directory = file.readUInt32LE(48);
    file.writeUInt32LE(directory, 512 * (1 + file.readUInt32LE(76)) + 4 * directory);
    expect(() => read(file)).toThrow('damaged');
  });

  const record = (type, data = []) => [type & 255, type >> 8, data.length, 0, ...data];
  const double = (value) => [...new Uint8Array(Float64Array.of(value).buffer)];
  const at = (column) => [0, 0, column, 0, 0, 0];
  /** Excel 4's form, with one site whose longitude is the result of a formula. */
  const stream = (others, formula = [3, 0, 0x1e, 1, 0]) =>
    Uint8Array.from([
      ...record(0x409, [0, 0, 0x10, 0, 0, 0]),
      ...record(0x203, [...at(0), ...double(46.2512)]),
      ...others,
      ...record(0x406, [...at(1), ...double(7.5123), 0, 0, ...formula]),
      ...record(0x0a),
    ]);

  it.each([
    ['a record of no known kind', stream(record(0x7777, [1, 2, 3]))],
    ['an array formula that is cut short', stream(record(0x21, [1, 2]))],
    ['a formula that is damaged', stream([], [0xf0, 0xff, 0x20])],
  ])('gives its values, and prints nothing, past %s', (_, file) => {
    const printed = vi.spyOn(console, 'error');
    onTestFinished(() => printed.mockRestore());
    expect(read(file).sites).toMatchObject([{ lat: 46.2512, lon: 7.5123 }]);
    expect(printed).not.toHaveBeenCalled();
  });

  it.each([
    ['damaged', stream([]).slice(0, -4)],
    ['damaged', stream(Array(64).fill(0))],
    ['password', stream(record(0x2f, [0, 0, 0, 0]))],
  ])('is refused whole if it is cut short, zeroed or locked: %s', (message, file) =>
    expect(() => read(file)).toThrow(message),
  );

  it('is refused, before any cell is read, if it has too many', () => {
    const run = Uint8Array.from(record(0xbd, Array(6 + 6 * 40).fill(0)));
    const [beginning, runs] = [stream([]).subarray(0, 10), 50_001];
    const file = new Uint8Array(beginning.length + runs * run.length);
    file.set(beginning);
    for (let index = 0; index < runs; index++) file.set(run, beginning.length + index * run.length);
    expect(() => read(file)).toThrow('more than 2,000,000 cells');
  });

  it('takes damage', () => {
    const file = xls('biff8');
    forAnyDamage((changes) => expectSound(overwrite(file, changes)));
  });
});

const cell = (attributes, text) =>
  `<table:table-cell ${attributes}>${text ? `<text:p>${text}</text:p>` : ''}</table:table-cell>`;
const number = (value, text, more = '') => cell(`office:value-type="float" office:value="${value}" ${more}`, text);
const row = (cells, repeats = 1) =>
  `<table:table-row table:number-rows-repeated="${repeats}">${cells.join('')}${cell('table:number-columns-repeated="16000"')}</table:table-row>`;
const table = (name, ...rows) =>
  `<table:table table:name="${name}">${rows.join('')}${row([], 1_048_000)}</table:table>`;
const HEADER = row(['id', 'lat', 'lon', 'rate'].map((text) => cell('', text)));
const TABLES =
  table('Notes', row([cell('', 'Read me')])) +
  table(
    'Sites',
    row([], 3),
    HEADER,
    row([
      '<table:table-cell><office:annotation><text:p>Check</text:p></office:annotation><text:p>K<text:span>ölner</text:span><text:s/>Pier</text:p></table:table-cell>',
      number(46.25),
      number(-7.123456789, '-7,12'),
      number(2, '2,0 kB/s'),
    ]),
    row([
      number(7, '007'),
      cell('office:value-type="time" office:time-value="PT46H30M00S"'),
      number(-7.5),
      number(1.125, '1,125'),
    ]),
  );
const content = (tables) =>
  `<office:document-content><office:spreadsheet>${tables}</office:spreadsheet></office:document-content>`;
const ODS_TYPE = 'application/vnd.oasis.opendocument.spreadsheet';
const ods = (tables, more) => zip({ mimetype: ODS_TYPE, 'content.xml': content(tables), ...more });

describe('an .ods', () => {
  it('gives the sheet that has sites, with numbers whole whatever their cells show', () => {
    expect(read(ods(TABLES)).sites).toEqual(SITES);
    expect(
      read(`<?xml version="1.0"?><office:document office:mimetype="${ODS_TYPE}">${TABLES}</office:document>`).sites,
    ).toEqual(SITES);
  });

  it('repeats cells and rows, and counts the empty ones', () => {
    const twice = row([cell('', 'A'), number(5, '', 'table:number-columns-repeated="2"')], 2);
    expect(read(ods(table('S', HEADER, twice))).sites).toEqual([{ id: 'A', lat: 5, lon: 5 }]);
    const faulty = row([cell('', 'B'), number(95), number(1)]);
    expect(() => read(ods(table('S', HEADER, twice, row([], 10), faulty)))).toThrow('Row 14, column "lat"');
  });

  it.each(
    Object.entries({
      'more than 100,000 rows': ods(table('S', HEADER, row([number(1), number(2)], 999_999_999))),
      'past column 1100': ods(table('S', row([number(1, '', 'table:number-columns-repeated="999999999"')]))),
      'more than 12,000,000 cells': ods(
        table('S', row([number(1, '', 'table:number-columns-repeated="1000"')], 99_000)),
      ),
      'nested more than 100': ods('<text:span>'.repeat(200)),
      password: ods('', { 'META-INF/manifest.xml': '<manifest:encryption-data/>' }),
      'OpenDocument text': ods('', { mimetype: 'application/vnd.oasis.opendocument.text' }),
    }),
  )('is refused: %s', (message, file) => expect(() => read(file)).toThrow(message));

  it.each([
    ['its start', '</table:table-row>ble-row>'],
    ['its start and the end of the one before', '</table:tab-row>'],
  ])('is refused if a row has lost %s', (_, broken) => {
    const [first, second] = ['A', 'B'].map((id, at) => row([cell('', id), number(at + 1), number(5)]));
    const joined = first.replace('</table:table-row>', broken) + second.replace(/^<[^>]*>/, '');
    expect(() => read(ods(table('S', HEADER, joined)))).toThrow('spreadsheet is damaged');
  });

  it('takes damage', () =>
    forAnyDamage((changes) => expectSound(zip({ 'content.xml': damage(content(TABLES), changes) }, 0))));
});

describe('what web services call .xls', () => {
  const HTML = `<html><head><style>td { color: red }</style></head><body><table><tr><td>Menu</table>
    <table><tr><th>region<th>id<th>lat<th>lon<th>rate<tr><td rowspan=2>North<td><b>K&ouml;lner</b><br>Pier<td>46.25<td x:num="-7.123456789">-7.12<td>2&nbsp;kB/s
    <tr><td>007<td>46.5<td>-7.5<td>1.125</table></body></html>`;
  const data = (value, attributes = '') =>
    `<Cell ${attributes}><Data ss:Type="${typeof value === 'number' ? 'Number' : 'String'}">${value}</Data></Cell>`;
  const XML = `<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?><Workbook><Worksheet ss:Name="Sites"><Table>
    <Row>${['id', 'note', 'lat', 'lon', 'rate'].map((text) => data(text)).join('')}</Row>
    <Row>${data('<B>Kölner</B> Pier')}${data(46.25, 'ss:Index="3"')}${data(-7.123456789)}${data('2 kB/s')}</Row>
    <Row ss:Index="9">${data('007', 'ss:MergeAcross="1"')}${data(46.5)}${data(-7.5)}${data(1.125)}</Row></Table></Worksheet></Workbook>`;

  it.each(Object.entries({ HTML, XML }))('may be %s', (_, file) => {
    expect(read(file).sites).toEqual(SITES);
    forAnyDamage((changes) => expectSound(damage(file, changes)));
  });

  it('is refused if it is cut short or nested too deep', () => {
    expect(() => read(HTML.slice(0, -30))).toThrow('cut short');
    expect(() => read(`<html>${'<div>'.repeat(200)}`)).toThrow('nested more than 100');
  });
});
