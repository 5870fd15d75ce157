import type { ExportOptions } from '../formats/write/options';
import type { ExportSource } from '../formats/write/source';

export type ExportOutcome =
  | { kind: 'cancelled' }
  /** `leftovers` is a warning about older files in the folder. */
  | { kind: 'written'; folder: string; names: string[]; leftovers?: string }
  /** Nothing was written, since these files are in the way. */
  | { kind: 'exist'; folder: string; names: string[] };

/** The window never names a path: the main process asks the operator for one, in a native dialog. */
export interface ExportCalls {
  exportFiles(source: ExportSource, options: ExportOptions): ExportOutcome;
  /** Makes the export that last ended with `exist` again, replacing those files. */
  replaceExportFiles(): ExportOutcome;
  /** Shows the last file written in the system's file manager. */
  showExportedFile(): void;
  /** The briefing's map, as SVG. */
  drawBriefingMap(source: ExportSource, options: ExportOptions): string;
  /** Opens the system's print dialog. False if the operator cancels. */
  printBriefing(source: ExportSource, options: ExportOptions): boolean;
  /** These two give the path saved to, or null if the operator cancels. */
  saveBriefingPdf(source: ExportSource, options: ExportOptions): string | null;
  saveTextFile(file: { name: string; text: string }): string | null;
}
