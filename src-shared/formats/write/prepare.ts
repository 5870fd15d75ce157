import type { PackedWorld } from '../../geo/world-pack';
import { briefingExport } from './briefing/briefing';
import type { ExportPlan } from './export-plan';
import { geojsonExport } from './geojson';
import { gpxExport } from './gpx';
import { ionExport } from './ion/ion';
import { kmlExport } from './kml';
import { oneExport } from './one';
import type { ExportOptions, FormatName } from './options';
import type { Export } from './output';
import { qgcExport } from './qgc';
import { timetableExport } from './timetable';
import { waypointsExport } from './waypoints';

const WRITERS: Record<FormatName, (exportPlan: ExportPlan, options: ExportOptions, world?: PackedWorld) => Export> = {
  qgc: qgcExport,
  waypoints: waypointsExport,
  gpx: gpxExport,
  kml: kmlExport,
  geojson: geojsonExport,
  csv: timetableExport,
  briefing: briefingExport,
  ion: ionExport,
  one: oneExport,
};

/** The files and warnings of an export, or an `InputError` if it cannot be made. Only the briefing draws `world`. */
export function prepareExport(exportPlan: ExportPlan, options: ExportOptions, world?: PackedWorld): Export {
  const { files, warnings } = WRITERS[options.format](exportPlan, options, world);
  const isEmpty = exportPlan.exportFerries.length === 0;
  return {
    files,
    warnings: isEmpty ? ['The plan has no routes, so no ferry has anywhere to go.', ...warnings] : warnings,
  };
}
