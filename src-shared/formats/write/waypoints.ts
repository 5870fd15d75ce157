import { COMMAND, FRAME, type Item } from './autopilot/items';
import { autopilotExport, type AutopilotMission } from './autopilot/missions';
import type { ExportPlan } from './export-plan';
import type { ExportOptions } from './options';
import type { Export } from './output';
import { decimal } from './text';

function row({ command, frame, params }: Item, index: number): string {
  const isCurrent = index === 0 ? 1 : 0;
  const numbers = params.map((param) => (param === null ? 'NaN' : decimal(param, 8)));
  return [index, isCurrent, frame, command, ...numbers, 1].join('\t');
}

function write({ home, items }: AutopilotMission): string {
  const homeItem = { command: COMMAND.waypoint, frame: FRAME.aboveSea, params: [0, 0, 0, 0, home.lat, home.lon, 0] };
  return `QGC WPL 110\n${[homeItem, ...items].map(row).join('\n')}\n`;
}

/** Mission Planner's `.waypoints`. Home is row 0, so an item's row is its number. */
export function waypointsExport(exportPlan: ExportPlan, options: ExportOptions): Export {
  return autopilotExport(exportPlan, options, { extension: 'waypoints', write });
}
