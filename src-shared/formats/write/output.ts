import type { ExportCall } from './export-plan';

export interface ExportFile {
  name: string;
  /** For a file of one ferry's, the calls in it, up to the end of its first lap. */
  calls?(): ExportCall[];
  /** When to start it, in seconds from time 0, if it is an autopilot's mission. */
  launch?: number;
  /** It holds a ferry's fence, and no calls. */
  isFence?: boolean;
  /** What it holds, in a few words. */
  summary: string;
  /** Its text, piece by piece and on demand: a preview reads only the start, and a long file is never in memory. */
  text(): Iterable<string>;
}

export interface Export {
  files: ExportFile[];
  warnings: string[];
  /** The first and last of its range, such as 2027-03-01. */
  dates?: string[];
}

/** The start of a file's text, and whether more follows. */
export function excerptOf(file: ExportFile, maxLength: number): { text: string; isCut: boolean } {
  let text = '';
  for (const piece of file.text()) {
    text += piece;
    if (text.length > maxLength) return { text: text.slice(0, maxLength), isCut: true };
  }
  return { text, isCut: false };
}
