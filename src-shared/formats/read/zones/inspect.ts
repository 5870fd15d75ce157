import { InputError } from '../../../common/errors';
import type { Mission, Zone } from '../../../mission/schema';
import { Findings, type Guesses } from '../findings';
import { type ReadOptions, type Remark, remarkOf } from '../options';
import { fitShapes } from './fit';
import type { Heights } from './heights';
import { isOpenAir } from './openair';
import { readShapes, type ZoneFile } from './read-shapes';
import type { ZoneImport } from './zone-import';

export interface ZoneAnswers extends Heights, Pick<ReadOptions, 'encoding' | 'sheet' | 'crs'> {
  /** Until it is given, shapes are shown as keep-outs. */
  kind?: Zone['kind'];
}

export interface ZoneReading {
  guesses: Guesses;
  warnings: Remark[];
  /** Whether the file leaves it to the operator to say which side of its shapes the ferries are on. */
  asksKind: boolean;
  zoneImport?: ZoneImport;
  fault?: Remark;
}

const AIRSPACE = ['ED-269', 'ED-318', 'OpenAir'];
const ZONE_MARKS = /^\W{0,3}#saved by \w+ Planner.*\s+-?\d|"horizontalProjection"|"lowerReference"/;
const SNIFFED_BYTES = 2_000_000;

/** What a file of zones would do to a mission, or why it cannot. Call it inside `withModules`. */
export function inspectZones(file: ZoneFile, mission: Mission, answers: ZoneAnswers = {}): ZoneReading {
  const findings = new Findings();
  const reading: ZoneReading = { guesses: findings.guesses, warnings: findings.warnings, asksKind: false };
  try {
    const shapes = readShapes(file, answers, findings);
    reading.asksKind = !AIRSPACE.includes(findings.guesses.format ?? '') && shapes.some(({ kind }) => !kind);
    const options = { ...answers, kind: answers.kind ?? 'keep-out', source: file.name };
    return { ...reading, zoneImport: fitShapes(shapes, mission, options, findings) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...reading, fault: remarkOf(error) };
  }
}

/** Whether a file is one of zones. A fence's corners and the centres of circles would pass for sites. */
export function holdsOnlyShapes(file: ZoneFile, hasSites: boolean): boolean {
  const head = new TextDecoder().decode(file.bytes.subarray(0, SNIFFED_BYTES));
  if (/\.(?:poly|fen)$/i.test(file.name) || ZONE_MARKS.test(head) || isOpenAir(head)) return true;
  if (hasSites) return false;
  const findings = new Findings();
  try {
    readShapes(file, {}, findings);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (remarkOf(error).remedy !== 'crs') return false;
  }
  // Any list of positions can be read as corners, and a mission that is refused is still a mission.
  return !/^Mission Planner (?:polygon|fence)|^Ferrydeck/.test(findings.guesses.format ?? '');
}
