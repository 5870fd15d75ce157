import { InputError } from '../../../common/errors';
import { quote } from '../../../common/text';
import { isPlainDegrees } from '../../../geo/systems/codes';
import type { CoordinateSystem } from '../../../geo/systems/system';
import type { Findings } from '../findings';
import type { Position } from '../gis/layer';
import { NeedsAnswer } from '../options';
import { knownSystem } from '../table/stated-system';
import { labelOf, type Shape } from './shapes';

/** An edge is straight on its own grid. In pieces of this many units, it is as good as straight on any other. */
const EDGE = { longest: 2000, mostPieces: 64 };

function positionsOf({ area }: Shape): Position[] {
  return 'rings' in area ? area.rings.flat() : [area.centre];
}

/** Rounding takes a world's outline a little past a pole. */
function isInDegrees(shape: Shape): boolean {
  return positionsOf(shape).every(([x, y]) => Math.abs(x) <= 360 && Math.abs(y) <= 90.001);
}

function withShortEdges(ring: Position[]): Position[] {
  return ring.flatMap(([x, y], index): Position[] => {
    const [nextX, nextY] = ring[(index + 1) % ring.length];
    const pieces = Math.min(EDGE.mostPieces, Math.ceil(Math.hypot(nextX - x, nextY - y) / EDGE.longest)) || 1;
    return Array.from({ length: pieces }, (_, at) => [
      x + ((nextX - x) * at) / pieces,
      y + ((nextY - y) * at) / pieces,
    ]);
  });
}

function converted(shape: Shape, system: CoordinateSystem): Shape {
  const convert = ([x, y]: Position): Position => {
    const { lat, lon } = system.toLatLon(x, y) ?? { lat: NaN, lon: NaN };
    return [lon, lat];
  };
  const { area } = shape;
  if ('centre' in area) return { ...shape, area: { ...area, centre: convert(area.centre) } };
  const rings = area.rings.map((ring) => (system.isProjected ? withShortEdges(ring) : ring).map(convert));
  return { ...shape, area: { ...area, rings } };
}

function noteSystem(system: CoordinateSystem, shapes: Shape[], findings: Findings): void {
  findings.guesses.system = system.name;
  if (system.datum !== 'modern') {
    const error = system.datum === 'shifted' ? 'metres or tens of metres' : 'some hundreds of metres';
    findings.warn(`The datum of ${quote(system.name)} is not WGS84, so edges may be ${error} out. Allow a clearance.`);
  }
  const firsts = shapes.flatMap((shape) => positionsOf(shape).slice(0, 1));
  if (!firsts.some(([lon, lat]) => system.covers({ lat, lon })))
    findings.warn(`The shapes lie outside the area of ${quote(system.name)}. Check that this is their system.`, 'crs');
}

/** The operator's system is for shapes that state none. It may have been meant for a site list, so degrees stay degrees. */
function systemFor(shapes: Shape[], stated?: string, chosen?: string): CoordinateSystem | undefined {
  if (stated && !isPlainDegrees(stated)) {
    try {
      return knownSystem(stated);
    } catch (error) {
      if (!(error instanceof InputError && chosen)) throw error;
      return knownSystem(chosen);
    }
  }
  return chosen && !shapes.some(isInDegrees) ? knownSystem(chosen) : undefined;
}

/** The shapes in WGS84 degrees. Those that are off the Earth are left out. */
export function inDegrees(shapes: Shape[], systems: { stated?: string; chosen?: string }, findings: Findings): Shape[] {
  const system = systemFor(shapes, systems.stated, systems.chosen);
  const placed = system ? shapes.map((shape) => converted(shape, system)) : shapes;
  const sound = new Set(placed.filter(isInDegrees));
  if (sound.size === 0 && placed.length > 0) {
    const [x, y] = positionsOf(shapes[0]).find(([, y]) => Math.abs(y) > 90) ?? positionsOf(shapes[0])[0];
    if (system) throw new NeedsAnswer(`The shapes are no place in ${quote(system.name)}.`, 'crs');
    if (Math.abs(x) <= 90 && Math.abs(y) <= 180)
      throw new InputError(`${y} is not a latitude. The file has its latitudes and longitudes the wrong way round.`);
    throw new NeedsAnswer('The shapes are not in degrees, and the file does not name their coordinate system.', 'crs');
  }
  const lost = placed.filter((shape) => !sound.has(shape)).map(labelOf);
  findings.warnAbout(lost, 'shape', (count) => `Left out ${count} with a corner that is no place on Earth`);
  if (system) noteSystem(system, [...sound], findings);
  return [...sound];
}
