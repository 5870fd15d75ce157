import { exportPlanOf } from './export-plan';
import type { ExportOptions } from './options';
import { prepareExport } from './prepare';
import type { ExportSource } from './source';

/** For tests: an export's files by name, the first of them, and its warnings as one text. */
export function exported(
  source: ExportSource,
  options: ExportOptions,
): { texts: Map<string, string>; text: string; warnings: string } {
  const { files, warnings } = prepareExport(exportPlanOf(source), options);
  const texts = new Map(files.map((file) => [file.name, [...file.text()].join('')]));
  return { texts, text: [...texts.values()][0], warnings: warnings.join('\n') };
}
