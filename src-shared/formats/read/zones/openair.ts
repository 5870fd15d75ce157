import { InputError } from '../../../common/errors';
import { METRES_PER } from '../../../common/format';
import { plainText, quote } from '../../../common/text';
import { readAngle } from '../../../geo/angles';
import { bearingBetween, destination, geodesicMetres, type LatLon } from '../../../geo/distance';
import type { Position } from '../gis/layer';
import { writtenFloor } from './heights';
import type { Shape, ShapeList } from './shapes';
import { checkedRadius, numberIn } from './values';

interface Command {
  code: string;
  value: string;
  line: number;
}

/** Metres by which an arc's chords may leave it, unless that takes more than the most steps. */
const ARC = { sag: 1, mostSteps: 720 };
const MOST_CORNERS = 200_000;
/** Terrain and the pens that draw it, which are no airspace. */
const DRAWINGS = ['TO', 'TC'];
const SIGNED_PAIR = /([\d:.°'" ]+[NS])[ ,;]*([\d:.°'" ]+[EW])/gi;
const LONGEST_LINE = 300;

export function isOpenAir(text: string): boolean {
  return /^[ \t]*AC[ \t]+\w/im.test(text) && /^[ \t]*(?:D[PBY][ \t]+\d+[:. ]\d|V[ \t]+X[ \t]*=)/im.test(text);
}

function positionsIn(text: string, count: number): LatLon[] {
  const positions = [...text.matchAll(SIGNED_PAIR)].flatMap(([, ...angles]) => {
    // Rounding leaves 60 minutes in some files.
    const [lat, lon] = angles.map((angle) => readAngle(angle.replace(/:60:00(?:\.0+)?/, ':59:60'))?.degrees);
    return lat === undefined || lon === undefined || Math.abs(lat) > 90 ? [] : [{ lat, lon }];
  });
  const isAllRead = !/^[ ,;]*[^ ,;]/.test(text.split(SIGNED_PAIR)[0]);
  if (positions.length !== count || !isAllRead)
    throw new InputError(`${quote(text)} is not ${count > 1 ? 'two positions' : 'a position'}`);
  return positions;
}

function numbersIn(text: string, count: number): number[] {
  const written = count === 1 ? [text.replace(',', '.').replace(/ ?nm$/i, '')] : text.split(/ ?, ?| /);
  const numbers = written.flatMap((each) => numberIn(each) ?? []);
  if (numbers.length !== count || written.length !== count)
    throw new InputError(`${quote(text)} is not ${count > 1 ? `${count} numbers` : 'a number'}`);
  return numbers;
}

function positionOf({ lat, lon }: LatLon): Position {
  return [Number(lon.toFixed(7)), Number(lat.toFixed(7))];
}

/** Follows one airspace's commands. Its direction and width start afresh, and its centre may be the last one's. */
class Tracer {
  private readonly corners: LatLon[] = [];
  private readonly airway: LatLon[] = [];
  private readonly circles: Shape['area'][] = [];
  private isClockwise = true;
  private width: number | undefined;

  constructor(public centre: LatLon | undefined) {}

  follow({ code, value }: Command): void {
    if (code === 'V') this.set(value);
    else if (code === 'DP') this.corners.push(...positionsIn(value, 1));
    else if (code === 'DY') this.airway.push(...positionsIn(value, 1));
    else if (code === 'DC') {
      const radius = checkedRadius(numbersIn(value, 1)[0] * METRES_PER.nauticalMile);
      this.circles.push({ centre: positionOf(this.middle()), radius });
    } else if (code === 'DA') {
      const [miles, from, to] = numbersIn(value, 3);
      const radius = checkedRadius(miles * METRES_PER.nauticalMile);
      this.arc([from, to], [radius, radius]);
    } else if (code === 'DB') {
      const ends = positionsIn(value, 2);
      const bearings = ends.map((end) => bearingBetween(this.middle(), end));
      this.arc(
        bearings,
        ends.map((end) => geodesicMetres(this.middle(), end)),
      );
    } else if (!/^[AS][A-Z]$/.test(code)) throw new InputError(`${quote(`${code} ${value}`.trim())} is no command`);
    if (this.corners.length > MOST_CORNERS) throw new InputError('it has too many corners');
  }

  areas(): Shape['area'][] {
    const rings = [...(this.corners.length > 0 ? [this.corners] : []), ...this.airwayRings()];
    const polygons = rings.map((ring) => ({ rings: [ring.map(positionOf)], hasGeodesicEdges: true }));
    return [...polygons, ...this.circles];
  }

  private set(assignment: string): void {
    const [name, value = ''] = assignment.toUpperCase().split(/ ?= ?/);
    if (name === 'X') [this.centre] = positionsIn(value, 1);
    else if (name === 'W') this.width = checkedRadius(numbersIn(value, 1)[0] * METRES_PER.nauticalMile);
    else if (name === 'D' && /^[+-]$/.test(value)) this.isClockwise = value === '+';
    else if (name !== 'Z' && name !== 'T') throw new InputError(`${quote(assignment)} sets nothing known`);
  }

  private middle(): LatLon {
    if (!this.centre) throw new InputError('no V X= gives its centre');
    return this.centre;
  }

  /** The two ends of a DB are seldom at one distance from its centre, so the radius goes from one to the other. */
  private arc([from, to]: number[], [first, last]: number[]): void {
    const sign = this.isClockwise ? 1 : -1;
    const sweep = (((sign * (to - from)) % 360) + 360) % 360 || 360;
    const step = (360 / Math.PI) * Math.acos(Math.max(0, 1 - ARC.sag / Math.max(first, last)));
    const steps = Math.min(ARC.mostSteps, Math.ceil(sweep / step));
    for (let done = 0; done <= steps; done++) {
      const share = done / steps;
      this.corners.push(destination(this.middle(), from + sign * sweep * share, first + (last - first) * share));
    }
  }

  /** A rectangle for each segment, longer by half the width at a bend, so that no wedge is left open there. */
  private airwayRings(): LatLon[][] {
    const { airway, width } = this;
    if (airway.length === 0) return [];
    if (width === undefined) throw new InputError('no V W= gives the width of its airway');
    const across = (at: number, towards: number): LatLon[] => {
      const ahead = bearingBetween(airway[at], airway[towards]);
      const end = at === 0 || at === airway.length - 1 ? airway[at] : destination(airway[at], ahead + 180, width / 2);
      return [90, -90].map((turn) => destination(end, ahead + turn, width / 2));
    };
    return airway.slice(1).map((_, at) => [...across(at, at + 1), ...across(at + 1, at)]);
  }
}

function recordsIn(text: string): Command[][] {
  const records: Command[][] = [];
  let hasGeometry = false;
  for (const [index, written] of text.split('\n').entries()) {
    const [, letters, rest] = /^([A-Z]{0,2})(.*)$/is.exec(plainText(written.slice(0, LONGEST_LINE))) ?? [];
    const code = letters
      .toUpperCase()
      .replace(/^V(?=[A-Z])/, 'V ')
      .split(' ');
    // A name may have an asterisk of its own.
    const value = ((code[1] ?? '') + rest).replace(code[0] === 'AN' ? / \* .*/ : /(?:\*|^#| ;|\/\/).*/, '').trim();
    if (!code[0] && !value) continue;
    // Some files give the name before the class.
    const begins = ['AC', 'AN'].includes(code[0]);
    const repeats = code[0] === 'AC' && records.at(-1)?.some((command) => command.code === 'AC');
    if (DRAWINGS.includes(code[0]) || (begins && (hasGeometry || repeats || records.length === 0))) {
      records.push([]);
      hasGeometry = false;
    }
    hasGeometry ||= /^D[PABCY]$/.test(code[0]);
    if (records.length === 0 && hasGeometry) records.push([]);
    records.at(-1)?.push({ code: code[0], value, line: index + 1 });
  }
  return records;
}

export function addOpenAir(text: string, list: ShapeList): void {
  let centre: LatLon | undefined;
  for (const commands of recordsIn(text)) {
    const valuesOf = (wanted: string): string[] =>
      commands.flatMap(({ code, value }) => (code === wanted ? [value] : []));
    const name = valuesOf('AN').at(0) ?? '';
    if (DRAWINGS.includes(commands[0].code)) list.skip('terrain drawing', commands[0].value);
    // A class with only pens and brushes sets how that class is drawn.
    else if (!commands.every(({ code }) => ['AC', 'SP', 'SB'].includes(code))) {
      list.record({ name, where: `line ${commands[0].line}` }, () => {
        const tracer = new Tracer(centre);
        centre = undefined;
        for (const command of commands) {
          try {
            tracer.follow(command);
          } catch (error) {
            throw error instanceof InputError ? new InputError(`line ${command.line}: ${error.message}`) : error;
          }
        }
        centre = tracer.centre;
        const [areas, floors] = [tracer.areas(), valuesOf('AL')];
        if (areas.length === 0) throw new InputError('it has no outline');
        const floor = floors.length === 1 ? writtenFloor(floors[0]) : undefined;
        return areas.map((area) => ({ area, floor, isTimed: valuesOf('AA').length > 0 }));
      });
    }
  }
}
