import type { MatrixOptions, MatrixReading } from '@shared/formats/read/matrix';
import type { ReadOptions, Remark } from '@shared/formats/read/options';
import type { Reading } from '@shared/formats/read/read';

/** A file, or pasted text. */
export interface Source {
  name: string;
  bytes: Uint8Array;
  isPasted?: boolean;
}

export type Job =
  | { kind: 'sites'; bytes: Uint8Array; options: ReadOptions }
  | { kind: 'distances'; bytes: Uint8Array; ids: string[]; options: MatrixOptions };

export interface Results {
  sites: Reading;
  distances: { matrix?: MatrixReading; fault?: Remark };
}
