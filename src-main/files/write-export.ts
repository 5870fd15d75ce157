import { exportPlanOf } from '@shared/formats/write/export-plan';
import type { ExportOptions } from '@shared/formats/write/options';
import type { Export } from '@shared/formats/write/output';
import { prepareExport } from '@shared/formats/write/prepare';
import type { ExportSource } from '@shared/formats/write/source';
import { leftoverWarning } from './leftovers';
import { readWorld } from './world';
import { writeWhole } from './write-whole';

export async function exportOf(source: ExportSource, options: ExportOptions): Promise<Export> {
  return prepareExport(exportPlanOf(source), options, options.format === 'briefing' ? await readWorld() : undefined);
}

/** Writes all of an export's files into a folder, or none. `leftovers` is a warning about what else is there. */
export async function writeExport(
  source: ExportSource,
  options: ExportOptions,
  folder: string,
  replace = false,
): Promise<Export & { leftovers?: string }> {
  const { files, warnings, dates } = await exportOf(source, options);
  await writeWhole(folder, files, { replace });
  const names = files.map(({ name }) => name);
  return { files, warnings, leftovers: await leftoverWarning(folder, names, dates) };
}
