// Times `ferrydeck import` from start to exit: 20,000 sites in each format, then files that it must refuse.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { builtEntry } from '../../src-main/setup/paths';
import { formatBytes } from '../../src-shared/common/format';
import { Random } from '../../src-shared/common/random';
import { LIMITS, type Site } from '../../src-shared/mission/schema';

type File = string | Uint8Array;

const random = new Random(1);
const rounded = (value: number): number => Number(value.toFixed(6));
const sitesOf = (length: number): Site[] =>
  Array.from({ length }, (_, index) => ({
    id: `Station ${index}`,
    lat: rounded(45 + random.next()),
    lon: rounded(14.5 + random.next()),
    rate: 1 + random.below(5000),
  }));

function csv(header: string, sites: Site[], line: (site: Site) => unknown[]): string {
  return [header, ...sites.map((site) => line(site).join(header.includes(';') ? ';' : ','))].join('\r\n');
}

function inMinutes(degrees: number): string {
  return `${Math.floor(degrees)}°${(Math.floor((degrees % 1) * 60_000) / 1000).toFixed(3)}′`;
}

function plainCsv(sites: Site[]): string {
  return csv('id,lat,lon,rate (B/s)', sites, Object.values);
}

function gpx(sites: Site[]): string {
  return `<gpx>${sites.map(({ id, lat, lon }) => `<wpt lat="${lat}" lon="${lon}"><ele>3</ele><name>${id}</name></wpt>\n`).join('')}</gpx>`;
}

function kml(sites: Site[]): string {
  const placemark = ({ id, lat, lon, rate }: Site): string =>
    `<Placemark><name>${id}</name><ExtendedData><Data name="rate"><value>${rate}</value></Data></ExtendedData><Point><coordinates>${lon},${lat},0</coordinates></Point></Placemark>\n`;
  return `<kml><Document>${sites.map(placemark).join('')}</Document></kml>`;
}

function geojson(sites: Site[]): string {
  const features = sites.map(({ lat, lon, ...properties }) => ({
    type: 'Feature',
    properties,
    geometry: { type: 'Point', coordinates: [lon, lat] },
  }));
  return JSON.stringify({ type: 'FeatureCollection', features });
}

function zip(files: Record<string, string>): Uint8Array {
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])), {
    level: 1,
  });
}

function xlsx(sites: Site[]): Uint8Array {
  const strings: string[] = [];
  const rows = [Object.keys(sites[0]), ...sites.map(Object.values)].map((values, row) => {
    const cells = values.map((value, column) => {
      const [type, stored] = typeof value === 'string' ? ['s', strings.push(value) - 1] : ['n', value];
      return `<c r="${'ABCD'[column]}${row + 1}" t="${type}"><v>${stored}</v></c>`;
    });
    return `<row r="${row + 1}">${cells.join('')}</row>`;
  });
  return zip({
    'xl/workbook.xml': '<workbook><sheets><sheet name="Sites" r:id="a"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': '<Relationships><Relationship Id="a" Target="sheet.xml"/></Relationships>',
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    'xl/sheet.xml': `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`,
  });
}

const sites = sitesOf(LIMITS.sites);
const READ: Record<string, () => File> = {
  CSV: () => plainCsv(sites),
  'CSV, UTF-16, minutes': () =>
    Buffer.from(
      `\ufeff${csv('id;position;rate', sites, (site) => [site.id, `${inMinutes(site.lat)}N ${inMinutes(site.lon)}E`, `${site.rate},5 kB/day`])}`,
      'utf16le',
    ),
  'CSV, UTM': () =>
    csv('id,zone,easting,northing', sites, ({ id, lat, lon }) => [
      id,
      '33T',
      Math.round(lon * 33_333),
      Math.round(lat * 111_000),
    ]),
  xlsx: () => xlsx(sites),
  GPX: () => gpx(sites),
  KML: () => kml(sites),
  KMZ: () => zip({ 'doc.kml': kml(sites) }),
  GeoJSON: () => geojson(sites),
  mission: () =>
    JSON.stringify({ format: 'ferrydeck-mission', version: 1, name: '', fleet: { count: 1, speed: 1 }, sites }),
};
const REFUSED: Record<string, () => File> = {
  'past 64 MB': () => new Uint8Array(LIMITS.fileBytes + 1),
  'KMZ that unpacks to 100 MB': () => zipSync({ 'doc.kml': new Uint8Array(1e8) }, { level: 1 }),
  'XML a million deep': () => `<kml>${'<Folder>'.repeat(1e6)}`,
  'JSON a million deep': () => '['.repeat(1e6),
  'CSV of a million sites': () => plainCsv(sitesOf(1e6)),
  'KML of 300,000 sites': () => kml(sitesOf(300_000)),
  'GeoJSON of 300,000 sites': () => geojson(sitesOf(300_000)),
  'xlsx of 200,000 sites': () => xlsx(sitesOf(200_000)),
};

const folder = mkdtempSync(join(tmpdir(), 'ferrydeck-import-'));
// The command reports its own processor time, which a busy machine distorts less than the clock.
const REPORT_CPU = `data:text/javascript,process.on('exit', () => console.error(process.cpuUsage().user + process.cpuUsage().system))`;

function measure(name: string, file: File, isRefused: boolean): object {
  const path = join(folder, 'sites');
  writeFileSync(path, file);
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_CPU, builtEntry('cli'), 'import', path],
    { encoding: 'utf8', maxBuffer: 1e8 },
  );
  const seconds = (performance.now() - start) / 1000;
  const isRight = isRefused
    ? status === 1 && /limit|nested/.test(stderr)
    : status === 0 && JSON.parse(stdout).sites.length === sites.length;
  if (!isRight) throw new Error(`${name} gave the wrong result: ${stderr}`);
  const cpuSeconds = Number(stderr.trim().split('\n').at(-1)) / 1e6;
  return {
    size: formatBytes(Buffer.byteLength(file)),
    result: isRefused ? 'refused' : 'read',
    seconds: Number(seconds.toFixed(2)),
    'CPU seconds': Number(cpuSeconds.toFixed(2)),
  };
}

try {
  const cases = Object.entries({ ...READ, ...REFUSED });
  console.table(Object.fromEntries(cases.map(([name, make]) => [name, measure(name, make(), name in REFUSED)])));
} finally {
  rmSync(folder, { recursive: true });
}
