import { InputError } from '@shared/common/errors';
import { OnDemand } from '@shared/common/on-demand';
import { readMatrix, type MatrixOptions, type MatrixReading } from '@shared/formats/read/matrix';
import { type ReadOptions, remarkOf, type Remark } from '@shared/formats/read/options';
import { inspectFile, type Reading } from '@shared/formats/read/read';
import type { ZoneAnswers, ZoneReading } from '@shared/formats/read/zones/inspect';
import type { ZoneFile } from '@shared/formats/read/zones/read-shapes';
import type { Mission, Place } from '@shared/mission/schema';
import type { Unreachable } from '@shared/travel/model';

function inspectMatrix(
  bytes: Uint8Array,
  places: Place[],
  options: MatrixOptions,
): { matrix?: MatrixReading; fault?: Remark } {
  try {
    return { matrix: readMatrix(bytes, places, options) };
  } catch (error) {
    if (error instanceof InputError) return { fault: remarkOf(error) };
    throw error;
  }
}

const zoneReaders = new OnDemand(() => import('@shared/formats/read/zones/inspect'));
const reachability = new OnDemand(() => import('@shared/travel/reachability'));

/** With the file's `name`, it also tells whether the file is rather one of zones. */
function inspectSites(bytes: Uint8Array, options: ReadOptions, name?: string): Reading & { isZones: boolean } {
  const reading = inspectFile(bytes, options);
  const hasSites = Boolean(reading.contents ?? reading.guesses.headers);
  const mayBeZones = name !== undefined && !reading.contents?.mission;
  return { ...reading, isZones: mayBeZones && zoneReaders.get().holdsOnlyShapes({ name, bytes }, hasSites) };
}

export const TASKS = {
  sites: inspectSites,
  distances: inspectMatrix,
  zones: (file: ZoneFile, mission: Mission, answers: ZoneAnswers): ZoneReading =>
    zoneReaders.get().inspectZones(file, mission, answers),
  unreachable: (mission: Mission): Unreachable[] => reachability.get().unreachablePlaces(mission),
};
export type Tasks = typeof TASKS;
