import { InputError } from '@shared/common/errors';
import { readMatrix, type MatrixOptions, type MatrixReading } from '@shared/formats/read/matrix';
import { remarkOf, type Remark } from '@shared/formats/read/options';
import { inspectFile } from '@shared/formats/read/read';
import type { Place } from '@shared/mission/schema';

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

export const TASKS = { sites: inspectFile, distances: inspectMatrix };
export type Tasks = typeof TASKS;
