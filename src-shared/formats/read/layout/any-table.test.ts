import { expect, it } from 'vitest';
import { Random } from '../../../common/random';
import { inspectFile } from '../read';

const MOST_SITES = 30;
const TABLES_OF_EACH_LENGTH = 15;

const pad = (number, width) => String(number).padStart(width, '0');

/** An angle is a whole number of tenths of a minute, which every spelling gives exactly or to six decimals. */
function partsOf(tenths, [positive, negative]) {
  const size = Math.abs(tenths);
  return {
    sign: tenths < 0 ? '-' : '',
    letter: tenths < 0 ? negative : positive,
    decimal: (size / 600).toFixed(6),
    d: Math.floor(size / 600),
    m: ((size % 600) / 10).toFixed(1).padStart(4, '0'),
    wholeM: pad(Math.floor((size % 600) / 10), 2),
    s: pad((size % 10) * 6, 2),
    width: positive === 'N' ? 2 : 3,
  };
}

const SPELLINGS = {
  decimal: (p) => p.sign + p.decimal,
  'short decimal': (p) => p.sign + Number(p.decimal),
  'decimal comma': (p) => p.sign + p.decimal.replace('.', ','),
  'decimal and letter': (p) => p.decimal + p.letter,
  'decimal, space and letter': (p) => `${p.decimal} ${p.letter}`,
  'letter and decimal': (p) => `${p.letter} ${p.decimal}`,
  'degree sign': (p) => `${p.sign}${p.decimal}°`,
  minutes: (p) => `${p.d}°${p.m}'${p.letter}`,
  'spaced marks': (p) => `${p.d}° ${p.m}′ ${p.letter}`,
  'spaced minutes': (p) => `${p.d} ${p.m} ${p.letter}`,
  'letter first': (p) => `${p.letter}${p.d} ${p.m}`,
  'letter first, spaced': (p) => `${p.letter} ${pad(p.d, p.width)} ${p.m}`,
  'signed minutes': (p) => `${p.sign}${p.d} ${p.m}`,
  hyphens: (p) => `${p.d}-${p.m}${p.letter}`,
  packed: (p) => `${pad(p.d, p.width)}${p.m}${p.letter}`,
  seconds: (p) => `${p.d}°${p.wholeM}'${p.s}"${p.letter}`,
  'spaced seconds': (p) => `${p.d} ${p.wholeM} ${p.s} ${p.letter}`,
  colons: (p) => `${p.sign}${p.d}:${p.wholeM}:${p.s}`,
  letters: (p) => `${p.d}d${p.wholeM}m${p.s}s${p.letter}`,
};

const WORDS = ['Elk', 'North', 'East', 'Long', 'Point', 'Mill', 'Reef', 'Skarv', 'Ålen', 'Lower', 'Station'];
const NAMES = {
  words: (at, random) => `${random.pick(WORDS)}${'abcdefghij'[at % 10]}${'xyz'[Math.floor(at / 10)]}`,
  codes: (at) => `B${at + 1}`,
  'compass codes': (at, random) => `${random.pick([...'NSEW'])}${at + 1}`,
  counts: (at) => String(at + 1),
  'two words': (at, random) => `${random.pick(WORDS)} ${NAMES.words(at, random)}`,
  'one or two words': (at, random) => NAMES[random.pick(['words', 'two words'])](at, random),
  'word and number': (at) => `Buoy ${at + 1}`,
};

const HEADERS = [
  undefined,
  undefined,
  ['name', 'lat', 'lon'],
  ['Station', 'Latitude', 'Longitude'],
  ['Site name', 'Lat (deg)', 'Lon (deg)'],
  ['ID', 'N', 'E'],
];
const TITLES = [[], [], ['Harbour survey', ''], ['Stations as of 3 March 2027', 'Checked by the crew', '']];

const separated = (mark) => (rows) =>
  rows.map((cells) =>
    cells.map((cell) => (cell.includes(mark.trim() || mark) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(mark),
  );
const aligned = (gap, setsRight) => (rows) => {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((cells) => cells[column].length)));
  const set = (cell, column) => (setsRight && column > 0 ? cell.padStart(widths[column]) : cell.padEnd(widths[column]));
  return rows.map((cells) => cells.map(set).join(gap).trimEnd());
};
const LAYOUTS = {
  commas: separated(','),
  'commas and spaces': separated(', '),
  semicolons: separated(';'),
  tabs: separated('\t'),
  pipes: separated('|'),
  'aligned left': aligned('  ', false),
  'aligned right': aligned('   ', true),
  'tightly aligned': aligned(' ', true),
  'two spaces': (rows) => rows.map((cells) => cells.filter(Boolean).join('  ')),
  'one space': (rows) => rows.map((cells) => cells.filter(Boolean).join(' ')),
};
/** Where spaces both part the values and lie inside them, a list may be past telling. The others must be read. */
const MAY_BE_REFUSED = ['tightly aligned', 'two spaces', 'one space'];

function randomTable(count, random) {
  const choices = {
    spelling: random.pick(Object.keys(SPELLINGS)),
    names: random.pick(Object.keys(NAMES)),
    layout: random.pick(Object.keys(LAYOUTS)),
    header: random.pick(HEADERS),
    title: random.pick(TITLES),
    hasSerials: random.next() < 0.25,
    hasDepths: random.next() < 0.5,
    hasNotes: random.next() < 0.3,
  };
  // Without a header, nothing says whether a column of numbers is part of the name before it.
  choices.hasSerials &&= choices.header !== undefined;
  const spread = random.pick([60, 600, 9000]);
  const near = (centre) => centre + random.below(2 * spread) - spread;
  const centre = [random.below(80_000) - 40_000, random.below(190_000) - 95_000];
  const sites = Array.from({ length: count }, (_, at) => ({
    id: NAMES[choices.names](at, random),
    tenths: centre.map(near),
  }));
  const rowOf = (name, serial, lat, lon, depth, note) => [
    name,
    ...(choices.hasSerials ? [serial] : []),
    lat,
    lon,
    ...(choices.hasDepths ? [depth] : []),
    ...(choices.hasNotes ? [note] : []),
  ];
  const sometimes = (cell) => (random.next() < 0.8 ? cell : '');
  const rows = sites.map(({ id, tenths }) => {
    const [lat, lon] = ['NS', 'EW'].map((letters, axis) => SPELLINGS[choices.spelling](partsOf(tenths[axis], letters)));
    const depth = random.pick([String(random.below(90)), (80 * random.next()).toFixed(1)]);
    return rowOf(
      id,
      sometimes(String(1100 + random.below(900))),
      lat,
      lon,
      sometimes(depth),
      sometimes('by the old pier'),
    );
  });
  if (choices.header) rows.unshift(rowOf(choices.header[0], 'Serial', ...choices.header.slice(1), 'Depth', 'Note'));
  const text = [...choices.title, ...LAYOUTS[choices.layout](rows)].join('\n');
  return { choices, text, sites: sites.map(({ id, tenths: [lat, lon] }) => ({ id, lat: lat / 600, lon: lon / 600 })) };
}

it('reads any table of valid sites as those sites, or refuses it, at every length', async () => {
  const random = new Random(1);
  const wrong = [];
  let refusals = 0;
  for (let count = 1; count <= MOST_SITES; count++) {
    for (let trial = 0; trial < TABLES_OF_EACH_LENGTH; trial++) {
      const { choices, text, sites } = randomTable(count, random);
      const { contents, fault } = await inspectFile(Buffer.from(text));
      const isSame = (site, at) =>
        site.id === sites[at].id && Math.hypot(site.lat - sites[at].lat, site.lon - sites[at].lon) < 1e-5;
      if (fault) refusals++;
      const isRight = fault
        ? MAY_BE_REFUSED.includes(choices.layout)
        : contents.sites.length === count && contents.sites.every(isSame);
      if (!isRight)
        wrong.push(
          `${choices.layout}\n${text}\n${fault?.message ?? JSON.stringify(contents.sites.find((site, at) => !isSame(site, at)) ?? contents.sites.length)}`,
        );
    }
  }
  expect(wrong.slice(0, 3)).toEqual([]);
  // Refusing every hard table would pass the rest of this test.
  expect(refusals).toBeLessThan(0.08 * MOST_SITES * TABLES_OF_EACH_LENGTH);
});
