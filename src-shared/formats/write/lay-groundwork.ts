import { InputError } from '../../common/errors';
import { TooManyItems } from './autopilot/item-limit';
import { exportPlanOf } from './export-plan';
import type { Groundwork } from './groundwork';
import type { ExportOptions } from './options';
import { prepareExport } from './prepare';
import { sortiesOf } from './sorties';
import type { ExportSource } from './source';

/** Does the slow part of an export. `problem` says why there can be none. */
export function layGroundwork(
  source: ExportSource,
  options: ExportOptions,
): { groundwork?: Groundwork; problem?: string } {
  const exportPlan = exportPlanOf(source);
  try {
    for (const exportFerry of exportPlan.exportFerries) sortiesOf(exportPlan, exportFerry);
    prepareExport(exportPlan, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The export will refuse a long route again, at once, and with its remedy.
    if (!(error instanceof TooManyItems)) return { problem: error.message };
  }
  return { groundwork: exportPlan.groundwork };
}
