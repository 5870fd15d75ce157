import type { PackedWorld } from '../../geo/world-pack';
import { briefingExport } from './briefing/briefing';
import { isoDate } from './dates/days';
import { hoursWarnings } from './dates/hours-warnings';
import { describeEmptyRange, withinDates } from './dates/range';
import type { ExportPlan } from './export-plan';
import { geojsonExport } from './geojson';
import { gpxExport } from './gpx';
import { icsExport } from './ics/ics';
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
  ics: icsExport,
  ion: ionExport,
  one: oneExport,
};

/**
 * The files and warnings of an export, or an `InputError` if it cannot be made. The plan's times count from
 * `options.start` already: see `startedAt`. Only the briefing draws `world`.
 */
export function prepareExport(whole: ExportPlan, given: ExportOptions, world?: PackedWorld): Export {
  const exportPlan = withinDates(whole, given);
  const { mission, range, exportFerries } = exportPlan;
  const options = { ...given, timeZone: given.timeZone ?? mission.timeZone, laps: range ? 1 : given.laps };
  const general = exportFerries.length === 0 ? ['The plan has no routes, so no ferry has anywhere to go.'] : [];
  if (range?.sorties.length === 0) return { files: [], warnings: [...general, describeEmptyRange(range)] };
  const { files, warnings } = WRITERS[options.format](exportPlan, options, world);
  return {
    files,
    warnings: [...general, ...hoursWarnings(exportPlan, options), ...warnings],
    dates: range && [range.first, range.last].map(isoDate),
  };
}
