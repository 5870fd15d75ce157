import { formatCount } from '../../common/format';
import type { DecimalMark } from '../../common/numbers';
import { listSome } from '../../common/text';
import type { Delimiter } from './delimited';
import type { Field, QuantityField, Remark, Remedy } from './options';

export type ImportFormat =
  | 'Delimited text'
  | 'Excel workbook'
  | 'OpenDocument spreadsheet'
  | 'HTML table'
  | 'Shapefile'
  | 'GeoPackage'
  | 'StationXML'
  | 'GPX'
  | 'KML'
  | 'KMZ'
  | 'GeoJSON'
  | 'JSON'
  | 'QGroundControl plan'
  | 'Mission Planner waypoints'
  | 'Mission Planner polygon'
  | 'Mission Planner fence'
  | 'Osmosis polygon'
  | 'ED-269'
  | 'ED-318'
  | 'OpenAir'
  | 'Ferrydeck mission';

/** What was guessed or chosen, as far as the reading got. */
export interface Guesses {
  format?: ImportFormat;
  encoding?: string;
  delimiter?: Delimiter;
  sheets?: string[];
  sheet?: string;
  layers?: string[];
  layer?: string;
  /** The coordinate system that the positions were converted from. */
  system?: string;
  headerLine?: number;
  headers?: string[];
  /** The first rows, as the file has them. */
  sample?: string[][];
  /** Whether the format itself says where the coordinates are. */
  hasFixedPositions?: boolean;
  columns?: Partial<Record<Field, number>>;
  units?: Partial<Record<QuantityField, string>>;
  decimal?: DecimalMark;
}

/** Collects what a reading has to say besides its sites. It outlives an error, so that a guess can be changed. */
export class Findings {
  readonly guesses: Guesses = {};
  readonly warnings: Remark[] = [];

  warn(message: string, remedy?: Remedy): void {
    if (!this.warnings.some((earlier) => earlier.message === message)) this.warnings.push({ message, remedy });
  }

  /** One warning for all the cases of a kind, if there are any: "Skipped 2 rows: A and B." */
  warnAbout(cases: readonly string[], noun: string, sentence: (count: string) => string, remedy?: Remedy): void {
    if (cases.length > 0) this.warn(`${sentence(formatCount(cases.length, noun))}: ${listSome(cases, 8)}.`, remedy);
  }
}
