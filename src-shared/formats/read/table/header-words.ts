import { plainText } from '../../../common/text';
import type { Field } from '../options';

const LONGEST_HEADER = 120;

/** Lower-case words without accents: `decimalLatitude (°N)` gives decimal, latitude, n. */
export function wordsOf(header: string): string[] {
  const spaced = plainText(header.slice(0, LONGEST_HEADER))
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2')
    .replace(/º/g, ' ');
  return (
    spaced
      .toLowerCase()
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .normalize('NFC')
      .match(/[\p{L}\d]+/gu) ?? []
  );
}

export function anyOf(words: string): RegExp {
  return new RegExp(`^(?:${words.trim().split(/\s+/).join('|')})$`, 'u');
}

const AFFIXED = (stem: string): string =>
  `(?:[xy]|gps|dec|decimal|dd|geo|site|stn|deploy|start|wgs84)?${stem}(?:dd|deg|dec|dms|ddm|min|sec|wgs84|[nsew]|\\d+)?`;
const LATITUDE = anyOf(
  `${AFFIXED('lat')} .*latt?itud.* (?:nord|sud|sued)?breite breitengrad (?:noorder|zuider)breedte breedtegraad breddegrad breddgrad szerokosc sirka enlem leveysaste широта πλατος [北南]?[纬緯]度 [北南][纬緯] 위도 북위 남위 lintang`,
);
const LONGITUDE = anyOf(
  `${AFFIXED('(?:lon|long|lng)')} .*longt?itud.* (?:ost|west)?lae?nge (?:ooster|wester)lengte langengrad laengengrad lengtegraad lengdegrad længdegrad langdgrad dlugosc długosc delka boylam pituusaste долгота μηκος [东東西]?[经経經]度 [东東西][经経經] 경도 동경 서경 bujur`,
);
const NORTHING = anyOf('y ycoord(?:inate)? utm[yn] northings? north nord hochwert norte south sur');
const EASTING = anyOf('x xcoord(?:inate)? utm[xe] eastings? east ost rechtswert este west oeste w');
const BOTH = anyOf(
  'lat(?:itude)?(?:lon|long|lng|longitude) (?:lon|long|lng)lat coords? coordinates? koordinaten coordonnees coordenadas position pos posicion location gps geometry geom geo geojson wkt point geopoint geolocation mgrs usng utm',
);
const NOT_A_COORDINATE = anyOf(
  'err errors? accuracy acc uncertainty unc sd std stdev sigma offset flag qc precision resolution name term description delta diff axis vel velocity',
);
const ID_WORD = anyOf('id code identifier ident codigo kennung uid callsign код');
const SITE_WORD = anyOf(
  'sites? stations? stn sta node sensor buoy mooring logger device gauge waypoint wpt point place location receiver camera well village standort messstelle estacion estacao sitio stazione stasjon станция',
);
const NAME_WORD = anyOf(
  'names? label title nom nombre nome naam navn namn nimi nazwa nazev bezeichnung название имя 名称 名前 이름 ονομα',
);
const NUMBER_WORD = anyOf('no nr num number n');
const JOINED_ID = /^(?:site|station|stn|node|sensor|device|point|place|location|buoy)s?(id|code|name|no|nr|nummer)$/;
const ROW_COUNTER = anyOf('fid objectid oid gid ogc index row global globalid guid uuid');
const SHARED_ID = anyOf(
  'network net country state region postal post zip project type owner status area county operator parent organi[sz]ation org agency institution provider programm?e? dataset study campaign cruise',
);

/** Where both score the same, the first column wins. 0 means that the header names something else. */
type Scorer = (words: string[]) => number;

function has(words: string[], pattern: RegExp): boolean {
  return words.some((word) => pattern.test(word));
}

const GRID_QUALIFIER = anyOf(
  `coord(?:inate)?s? koordinate point pos position gps utm\\w* wgs\\d* epsg zone \\d+[a-z]? m metres meters dd deg degrees site station map
  grid bng os osgb\\d* rd l93 lambert\\d* lv\\d+ ch1903 gk\\d* itm nztm\\d* mga\\d* gda\\d+ nad\\d+ etrs\\d* ed50 sweref\\w* tm tm35fin`,
);
const PART_OF_ANGLE = anyOf(
  '(?:lat|lon|long)?(?:min|mins|minutes?|sec|secs|seconds?) hem hemi hemisphere dir direction ref ns ew',
);

function axisScorer(own: RegExp, other: RegExp, grid: RegExp, gridLetter: string): Scorer {
  return (words) => {
    if (has(words, NOT_A_COORDINATE) || has(words, other)) return 0;
    if (has(words, own)) {
      if (has(words, PART_OF_ANGLE)) return 2;
      return words.length === 1 || has(words, /^(?:dd|dec|decimal|wgs84)$/) ? 5 : 4;
    }
    const rest = words.filter((word) => !GRID_QUALIFIER.test(word));
    const isGrid = rest.length > 0 && rest.every((word) => grid.test(word) || word === gridLetter);
    return isGrid ? 1 : 0;
  };
}

const scoreId: Scorer = (written) => {
  const words = written.flatMap((word) => (JOINED_ID.test(word) ? ['site', word.replace(JOINED_ID, '$1')] : [word]));
  const others = words.filter((word) => ![ID_WORD, SITE_WORD, NAME_WORD, NUMBER_WORD].some((kind) => kind.test(word)));
  if (has(words, SHARED_ID)) return 0;
  if (has(words, ROW_COUNTER)) return 1;
  if (has(words, ID_WORD)) {
    if (has(others, /^(?:feature|object|deployment|record)$/)) return 2;
    if (others.length > 0) return has(words, SITE_WORD) ? 6.5 : 6;
    return has(words, SITE_WORD) ? 9 : 8;
  }
  if (others.length > 0) return has(words, NAME_WORD) ? (has(words, SITE_WORD) ? 3.5 : 3) : 0;
  if (has(words, NAME_WORD)) return has(words, SITE_WORD) ? 5 : 4;
  // A location or a place is as often a description as a name.
  if (has(words, SITE_WORD)) return has(words, /^(?:location|place|village|camera|sensor|receiver)$/) ? 3 : 7;
  return words.length > 0 ? 1 : 0;
};

const scorePosition: Scorer = (words) => {
  if (has(words, NOT_A_COORDINATE) || has(words, ID_WORD) || has(words, /^zone$/)) return 0;
  if (has(words, LATITUDE) && has(words, LONGITUDE)) return 2;
  return has(words, BOTH) || words.join('') === 'xy' ? 1 : 0;
};

export const HEADER_SCORERS = {
  id: scoreId,
  lat: axisScorer(LATITUDE, LONGITUDE, NORTHING, 'n'),
  lon: axisScorer(LONGITUDE, LATITUDE, EASTING, 'e'),
  position: scorePosition,
  zone: (words) => (/^(?:utm|grid)? ?(?:zone|zona|huso)(?: utm)?$/.test(words.join(' ')) ? 1 : 0),
  kind: (words) => (/^(?:kind|role)$/.test(words.join(' ')) ? 1 : 0),
} satisfies Partial<Record<Field, Scorer>>;

/** Whether a header names an id or a name of anything, even of something that sites share. */
export function namesSomeId(words: string[]): boolean {
  return scoreId(words) > 1 || has(words, ID_WORD) || has(words, NAME_WORD) || has(words, /^(?:uuid|guid)$/);
}

/** A header such as `receiver_id`, which names what was deployed at a site. That may be replaced, or moved. */
export function namesEquipment(words: string[]): boolean {
  return has(words, /^(?:receiver|sensor|logger|device|camera|instrument)$/);
}

/** Whether a column of both coordinates is headed `lon, lat` or `x y`. */
export function namesLongitudeFirst(header: string): boolean {
  return /^(?:(?!lat).)*(?:lon|lng).*lat|\bx ?y\b/.test(wordsOf(header).join(' '));
}

/** The unit that a coordinate's header gives, if it is not degrees. */
export function coordinateUnitOf(header: string): 'radians' | 'length' | undefined {
  const words = wordsOf(header);
  if (has(words, /^rad(?:s|ians?)?$/)) return 'radians';
  return isGridHeader(header) && has(words, /^(?:m|metres|meters)$/) && !has(words, /^(?:dd|deg|degrees)$/)
    ? 'length'
    : undefined;
}

/** X and Y, or easting and northing: names that leave open what the numbers are. */
export function isGridHeader(header: string): boolean {
  const words = wordsOf(header);
  return HEADER_SCORERS.lat(words) === 1 || HEADER_SCORERS.lon(words) === 1;
}
