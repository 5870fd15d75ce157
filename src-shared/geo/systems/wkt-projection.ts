import { quote } from '../../common/text';
import { childrenOf, findIn, numberOf, Unconvertible, unitOf, type WktNode } from './wkt-tree';

/** In metres and degrees, under PROJ's names where it has them. */
type Parameters = Partial<Record<Term, number>>;
type Term = (typeof TERMS)[number][0];

interface Method {
  names: RegExp;
  /** Besides the false easting and northing, and the central meridian. */
  takes: Term[];
  /** Nothing, for values that proj4 would not honour. */
  write(given: Parameters): string | undefined;
}

export const DEGREE = Math.PI / 180;

/** Each parameter as Esri, GDAL and the EPSG name it. */
const TERMS = [
  ['x_0', 'length', /^(?:false easting|easting at .*)$/],
  ['y_0', 'length', /^(?:false northing|northing at .*)$/],
  ['h_0', 'length', /^(?:projection plane origin )?height$/],
  ['lon_0', 'angle', /^(?:central meridian|longitude of (?:\w+ )?(?:origin|center|centre))$/],
  ['lat_0', 'angle', /^(?:central parallel|latitude of (?:\w+ )?(?:origin|center|centre))$/],
  ['lat_1', 'angle', /^(?:(?:pseudo )?standard parallel 1|latitude of (?:1st |pseudo )?standard parallel)$/],
  ['lat_2', 'angle', /^(?:standard parallel 2|latitude of 2nd standard parallel)$/],
  ['alpha', 'angle', /^(?:azimuth.*|co latitude of cone axis)$/],
  ['gamma', 'angle', /^(?:rectified grid angle|xy plane rotation|angle from rectified to skew grid)$/],
  ['k_0', 'scale', /^scale factor/],
  ['x_scale', 'scale', /^x scale$/],
  ['y_scale', 'scale', /^y scale$/],
] as const;

function spelt(projection: string, parameters: Record<string, number | undefined>): string {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined);
  return [`+proj=${projection}`, ...given.map(([term, value]) => `+${term}=${value}`)].join(' ');
}

function plain(names: RegExp, projection: string, takes: Term[]): Method {
  return { names, takes, write: (given) => spelt(projection, given) };
}

function conic(names: RegExp, projection: string, takes: Term[]): Method {
  // proj4 takes a standard parallel of 0 for a missing one.
  const kept = (degrees = 0): number => degrees || 1e-9;
  return {
    names,
    takes: ['lat_0', 'lat_1', 'lat_2', ...takes],
    write: ({ lat_0, lat_1 = lat_0, lat_2 = lat_1, ...rest }) =>
      spelt(projection, { ...rest, lat_0, lat_1: kept(lat_1), lat_2: kept(lat_2) }),
  };
}

/** Its standard parallel is where its scale is true. */
function cylindrical(names: RegExp, projection: string, takes: Term[], usualParallel = 0): Method {
  return {
    names,
    takes: ['lat_1', ...takes],
    write: ({ lat_1, ...rest }) => spelt(projection, { ...rest, lat_ts: lat_1 ?? usualParallel }),
  };
}

function polar({ lat_0, lat_1, k_0 = 1, ...rest }: Parameters): string | undefined {
  const parallel = lat_1 ?? lat_0;
  if (!parallel) return undefined;
  const pole = { ...rest, lat_0: 90 * Math.sign(parallel) };
  if (Math.abs(parallel) === 90) return spelt('stere', { ...pole, k_0 });
  return k_0 === 1 ? spelt('stere', { ...pole, lat_ts: parallel }) : undefined;
}

function oblique(names: RegExp, isFromCentre: boolean): Method {
  return {
    names,
    takes: ['lat_0', 'k_0', 'alpha', 'gamma'],
    write({ lon_0, alpha, gamma = alpha, ...rest }) {
      if (alpha === undefined) return undefined;
      // The Swiss and Hungarian grids, for which the general formulas divide by zero.
      if (alpha === 90) return isFromCentre && gamma === 90 ? spelt('somerc', { ...rest, lon_0 }) : undefined;
      return spelt('omerc', { ...rest, lonc: lon_0 ?? 0, alpha, gamma }) + (isFromCentre ? '' : ' +no_uoff');
    },
  };
}

/** proj4 has the Czech cone built in. Esri turns and mirrors the grid to make its southing and westing count east. */
function krovak({ alpha = 0, lat_1, gamma, x_scale, y_scale = 1, ...rest }: Parameters): string | undefined {
  if (Math.abs(alpha - 30.28814) > 1e-5 || lat_1 !== 78.5 || y_scale !== 1 || rest.x_0 || rest.y_0) return undefined;
  if (x_scale === undefined || (x_scale === -1 && gamma === 90)) return spelt('krovak', rest);
  return x_scale === 1 && !gamma ? `${spelt('krovak', rest)} +axis=swu` : undefined;
}

/** Only what has been compared with GDAL. proj4 knows more names, but passes over parameters and misplaces sites. */
const METHODS: Method[] = [
  plain(/^(?:transverse mercator(?: complex)?|gauss kruger)$/, 'tmerc', ['lat_0', 'k_0']),
  plain(/^transverse mercator south orientated$/, 'tmerc +axis=wsu', ['lat_0', 'k_0']),
  conic(/^lambert (?:conformal conic|conic conformal)(?: [12]sp)?$/, 'lcc', ['k_0']),
  conic(/^albers(?:(?: conic)? equal area)?$/, 'aea', []),
  conic(/^equidistant conic$/, 'eqdc', []),
  cylindrical(/^(?:popular visualisation pseudo )?mercator(?: [12]sp| variant [ab]| auxiliary sphere)?$/, 'merc', [
    'k_0',
  ]),
  cylindrical(/^(?:lambert )?cylindrical equal area$/, 'cea', []),
  cylindrical(/^behrmann$/, 'cea', [], 30),
  plain(/^(?:double|oblique) stereographic$/, 'sterea', ['lat_0', 'k_0']),
  plain(/^stereographic$/, 'stere', ['lat_0', 'k_0']),
  {
    names: /^(?:polar stereographic(?: variant [ab])?|stereographic (?:north|south) pole)$/,
    takes: ['lat_0', 'lat_1', 'k_0'],
    write: polar,
  },
  oblique(/^(?:hotine oblique mercator (?:azimuth center|variant b)|rectified skew orthomorphic center)$/, true),
  oblique(/^hotine oblique mercator(?: variant a)?$|(?:mercator azimuth|orthomorphic) natural origin$/, false),
  {
    names: /^krovak(?: north orientated)?$/,
    takes: ['lat_0', 'lat_1', 'k_0', 'alpha', 'gamma', 'x_scale', 'y_scale'],
    write: krovak,
  },
  plain(/^lambert azimuthal equal area$/, 'laea', ['lat_0']),
  plain(/^(?:modified )?azimuthal equidistant$/, 'aeqd', ['lat_0']),
  plain(/^cassini(?: soldner)?$/, 'cass', ['lat_0']),
  plain(/^(?:american )?polyconic$/, 'poly', ['lat_0']),
  plain(/^new zealand map grid$/, 'nzmg', ['lat_0']),
  plain(/^laborde oblique mercator$/, 'labrd', ['lat_0', 'k_0', 'alpha']),
  plain(/^(?:igac plano cartesiano|colombia urban)$/, 'col_urban', ['lat_0', 'h_0']),
  plain(/^bonne$/, 'bonne', ['lat_1']),
  plain(/^equal earth$/, 'eqearth', []),
  plain(/^sinusoidal$/, 'sinu', []),
  plain(/^mollweide$/, 'moll', []),
  plain(/^robinson$/, 'robin', []),
];

function nameOf(node: WktNode): string {
  return (
    node.values
      .at(0)
      ?.toLowerCase()
      .match(/[a-z\d]+/g) ?? []
  ).join(' ');
}

function quoted(node: WktNode): string {
  return quote((node.values.at(0) ?? '').replace(/[_\p{Cc}]/gu, ' '));
}

/** A projected system's projection, in PROJ's notation. Parameters with no unit of their own are in those given. */
export function projectionOf(system: WktNode, units: { length: number; angle: number }): string {
  const holder = findIn(system, /^CONVERSION$/) ?? system;
  const named = childrenOf(holder, /^(?:PROJECTION|METHOD)$/).at(0);
  if (!named) throw new Unconvertible('it names no projection');
  const method = METHODS.find(({ names }) => names.test(nameOf(named)));
  if (!method) throw new Unconvertible(`its projection, ${quoted(named)}, is not supported`);
  const taken: Term[] = ['x_0', 'y_0', 'lon_0', ...method.takes];
  const given: Parameters = {};
  for (const parameter of childrenOf(holder, /^PARAMETER$/)) {
    const [term, kind] = TERMS.find(([, , names]) => names.test(nameOf(parameter))) ?? [];
    const value = numberOf(parameter);
    if (term && kind && taken.includes(term)) {
      const unit = unitOf(parameter) ?? (kind === 'scale' ? 1 : units[kind]);
      // Rounded, so that 90° in a unit that is written to 15 digits is still the pole.
      given[term] = kind === 'angle' ? Number(((value * unit) / DEGREE).toFixed(11)) : value * unit;
    } else if (value !== (/scal/.test(nameOf(parameter)) ? 1 : 0))
      throw new Unconvertible(`its parameter ${quoted(parameter)} is not supported`);
  }
  const projection = method.write(given);
  if (!projection) throw new Unconvertible(`this form of ${quoted(named)} is not supported`);
  return projection;
}
