import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { Plugin } from 'vite';
import type { Catalogue } from '../src-shared/geo/systems/listed';

interface IndexEntry {
  code: string;
  kind: string;
  name: string;
  wkt: string | null;
  proj4: string | null;
  bbox: [north: number, west: number, south: number, east: number] | null;
  unit: string | null;
  area: string | null;
}

type Shifts = Record<string, { towgs84?: string } | undefined>;

const { resolve: locate } = createRequire(resolve('package.json'));
const MODULE = 'virtual:coordinate-systems';
const HORIZONTAL = /^CRS-(?:PROJ|GEOG|GEOG3D|COMPOUND)CRS$/;
const DATUM_TERMS =
  / \+(?:towgs84=\S+|nadgrids=(?:"[^"]*"|[^@]\S*))| \+(?:no_defs|type=crs|wktext|vunits=\S+|geoid\S+)/g;
/**
 * Definitions that lack something: the direction of the axes, in two grids of the Habsburg cadastre; a rotation, in an
 * old Belgian grid; and the datum's shift, in London's survey grid.
 */
const MISDEFINED = new Set(['8044', '8045', '31300', '102400', '104050']);
/** Datums that proj4 has no fit shift for, and the code of one that lies within metres of each. */
const NEAREST_DATUMS = new Map([
  ['4608', '4267'],
  ['4609', '4267'],
  ['4122', '4322'],
  ['5524', '4225'],
  ['4751', '4245'],
  ['4805', '4312'],
  ['4818', '4156'],
  ['6983', '4141'],
  ['6982', '4141'],
  ['6990', '4141'],
  ['6989', '4141'],
]);
/** Datums whose shift was surveyed for only part of their area. Elsewhere, GDAL's positions are over 60 m from ours. */
const ROUGH_DATUMS = new Set([4131, 4132, 4142, 4144, 4147, 4208, 4214, 4220, 4239, 4240, 4630, 4695, 4718, 4741]);

/** The code of the geographic system under an entry: the last code before its projection, or else found by name. */
function geographicCode({ wkt, code, kind, name }: IndexEntry, entries: IndexEntry[]): string {
  if (kind !== 'CRS-PROJCRS') return code;
  const isBase = (other: IndexEntry): boolean => other.kind === 'CRS-GEOGCRS' && name.startsWith(`${other.name} / `);
  return /"EPSG","(\d+)"\]\],PROJECTION/.exec(wkt ?? '')?.[1] ?? entries.find(isBase)?.code ?? code;
}

/**
 * The index writes rotations as the EPSG does, in either sign convention and in any unit, which puts the Dutch grid
 * 170 m out. It also names grid files that we lack. In both cases proj4's own table has a sound shift.
 */
function shiftOf(entry: IndexEntry, entries: IndexEntry[], shifts: Shifts): string | undefined {
  const written = /towgs84=(\S+)/.exec(entry.proj4 ?? '')?.[1];
  // A datum within a metre or two of WGS84 needs no shift.
  const isModern = /GRS80|WGS84/.test(entry.proj4 ?? '');
  const code = geographicCode(entry, entries);
  const known = shifts[`EPSG_${NEAREST_DATUMS.get(code) ?? code}`]?.towgs84;
  const isNear = /^(?:-?[01](?:\.[^,]*)?,){3}/.test(written ?? `${known ?? '0,0,0'},`);
  if (isModern && isNear) return '0,0,0';
  if (written?.endsWith(',0,0,0,0') && !NEAREST_DATUMS.has(code)) return written.split(',').slice(0, 3).join();
  return known ?? written;
}

function definitionOf(entry: IndexEntry, entries: IndexEntry[], shifts: Shifts): string {
  const plain = (entry.proj4 ?? '').replace(DATUM_TERMS, '').replace('+datum=NAD27', '+ellps=clrk66');
  const shift = /\+datum=|@null/.test(plain) ? undefined : shiftOf(entry, entries, shifts);
  return shift ? `${plain} +towgs84=${shift}` : plain;
}

async function buildCatalogue(): Promise<Catalogue> {
  const index: Record<string, IndexEntry> = JSON.parse(readFileSync(locate('epsg-index/all.json'), 'utf8'));
  const datumFile = join(dirname(locate('proj4/package.json')), 'lib/constants/Datum.js');
  const source = readFileSync(datumFile, 'utf8');
  // The file is an ES module in a CommonJS package, which Node does not import by its path.
  const { default: shifts } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
  const entries = Object.values(index).filter(
    ({ code, kind, proj4 }) => proj4 && HORIZONTAL.test(kind) && !MISDEFINED.has(code),
  );
  const areas = new Map<string, number>();
  const systems = entries.map((entry): Catalogue['systems'][number] => {
    // A system with heights has the horizontal one inside it, and often lacks its shift.
    const inner = /"EPSG","(\d+)"\]\],VERT_CS/.exec(entry.wkt ?? '')?.[1];
    const horizontal = index[inner ?? entry.code] ?? entry;
    const area = JSON.stringify([entry.area ?? '', ...(horizontal.bbox ?? [90, -180, -90, 180])]);
    if (!areas.has(area)) areas.set(area, areas.size);
    const inGrads =
      horizontal.unit === 'grad' || /^GEOGCS.*UNIT\["grad"/.test(horizontal.wkt ?? '') ? ' +units=grad' : '';
    const datum = entry.kind === 'CRS-GEOGCRS' ? /DATUM\["([^"]*)/.exec(entry.wkt ?? '')?.[1] : undefined;
    return [
      Number(entry.code),
      entry.name,
      definitionOf(horizontal, entries, shifts) + inGrads,
      areas.get(area) ?? 0,
      datum ?? '',
      ROUGH_DATUMS.has(Number(geographicCode(horizontal, entries))) ? 1 : 0,
    ];
  });
  return { systems, areas: [...areas.keys()].map((area) => JSON.parse(area)) };
}

/** The EPSG's horizontal coordinate systems, as `virtual:coordinate-systems`: a sixth of the index's size. */
export function coordinateSystems(): Plugin {
  return {
    name: 'coordinate-systems',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      return `export default JSON.parse(${JSON.stringify(JSON.stringify(await buildCatalogue()))});`;
    },
  };
}
