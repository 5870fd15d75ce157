// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- each project that compiles this file needs it
/// <reference path="./packed.d.ts" />
import packed from 'virtual:coordinate-systems';
import { looseText } from '../../common/text';
import type { ListedSystem } from './listed';

/** Web Mercator, as it was numbered before the EPSG listed it. */
const OLD_CODES = new Map([
  [900913, 3857],
  [102100, 3857],
  [102113, 3857],
  [3785, 3857],
]);
/** What people call a grid, where that is not its name. */
const NICKNAMES = new Map([
  [27700, /\b(?:bng|osgb|os grid)\b/],
  [2193, /\bnztm\b/],
  [28992, /\b(?:rijksdriehoek\w*|rd new|[xy] rd|rd [xy])\b/],
  [2154, /\b(?:lambert|l) 93\b/],
  [31370, /\blambert 72\b/],
  [3067, /\btm 35 fin\b/],
  [2056, /\blv 95\b/],
  [3857, /\bweb mercator\b/],
]);

const areas = packed.areas.map(([name, north, west, south, east]) => ({ name, north, west, south, east }));
export const SYSTEMS: readonly ListedSystem[] = packed.systems.map(
  ([code, name, definition, area, datum, isRough]) => ({
    code,
    name,
    definition,
    area: areas[area],
    datum,
    isRough: isRough === 1,
  }),
);
const byCode = new Map(SYSTEMS.map((system) => [system.code, system]));

export function listedSystem(code: number): ListedSystem | undefined {
  return byCode.get(OLD_CODES.get(code) ?? code);
}

export function isGeographic({ definition }: ListedSystem): boolean {
  return definition.startsWith('+proj=longlat');
}

/** Words and numbers between single spaces, so that "ED_1950_UTM_Zone_31N" has "ED50" and "UTM 31 N" in it. */
function spaced(text: string): string {
  const words = looseText(text).match(/\p{L}+|\d+|\+/gu) ?? [];
  const kept = words.filter((word) => word !== 'zone').map((word) => word.replace(/^19(?=\d\d$)/, ''));
  return ` ${kept.join(' ')} `;
}

function hasHeights({ name }: ListedSystem): boolean {
  return name.includes(' + ');
}

/** The projected system that a title or a header names, if it leaves no doubt. */
export function gridNamedIn(text: string): ListedSystem | undefined {
  const words = spaced(text);
  const grids = SYSTEMS.filter((system) => !isGeographic(system) && !hasHeights(system) && system.code < 32_768);
  const mentioned = grids.filter(({ name }) => words.includes(spaced(name.split(' / ').at(-1) ?? '')));
  const inFull = mentioned.filter(({ name }) => words.includes(spaced(name.split(' / ')[0])));
  if (inFull.length > 0) return inFull.toSorted((a, b) => b.name.length - a.name.length)[0];
  const nicknamed = [...NICKNAMES].find(([, nickname]) => nickname.test(words));
  if (nicknamed) return byCode.get(nicknamed[0]);
  // Without its datum, a name such as "Long Island" is more likely a place than a grid.
  const [first, ...others] = mentioned.filter(({ name }) => / \/ (?!UTM).*(?:Grid|Mercator|LV\d\d)/.test(name));
  return others.every(({ definition }) => definition === first.definition) ? first : undefined;
}

let searchTexts: { system: ListedSystem; title: string; all: string }[] | undefined;

/** The systems that have every word typed in their code, name or area. Those that have them in the name come first. */
export function searchSystems(typed: string): ListedSystem[] {
  searchTexts ??= SYSTEMS.map((system) => {
    const title = spaced(`EPSG ${system.code} ${system.name}`);
    return { system, title, all: title + spaced(system.area.name) };
  });
  const text = spaced(typed);
  const words = text.split(' ').filter(Boolean);
  const hasWords = (within: string): boolean => words.every((word) => within.includes(` ${word}`));
  const isCalledSo = ({ code }: ListedSystem): boolean =>
    words.at(-1) === String(code) || Boolean(NICKNAMES.get(code)?.test(text));
  const rankOf = (system: ListedSystem, title: string): number => {
    if (isCalledSo(system)) return 0;
    if (hasHeights(system)) return 6;
    if (isGeographic(system)) return 5;
    // A grid with a nickname is the one that its country uses.
    if (NICKNAMES.has(system.code)) return 1;
    if (hasWords(title)) return 2;
    // An area's name starts with its own country, and may go on to list the neighbours.
    const isOwn = spaced(system.area.name.slice(0, 100)).startsWith(text.trimEnd());
    return isOwn ? 3 : 4;
  };
  return searchTexts
    .filter(({ system, all }) => hasWords(all) || isCalledSo(system))
    .map(({ system, title }) => ({ system, rank: rankOf(system, title) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ system }) => system);
}
