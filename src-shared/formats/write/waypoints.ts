import type { LatLon } from '../../geo/distance';
import { COMMAND, FRAME, type Item } from './autopilot/items';
import { autopilotExport } from './autopilot/missions';
import type { ExportPlan } from './export-plan';
import type { Fence } from './fence/schema';
import type { ExportOptions } from './options';
import type { Export } from './output';
import { decimal } from './text';

const FENCE_COMMAND = { polygonIn: 5001, polygonOut: 5002, circleIn: 5003, circleOut: 5004 } as const;
const LOAD_FENCE =
  "Each fence is a file of its own. On Mission Planner's Plan screen, choose FENCE in place of MISSION, then load the file and write it.";

function row({ command, frame, params }: Item, index: number): string {
  const isCurrent = index === 0 ? 1 : 0;
  const numbers = params.map((param) => (param === null ? 'NaN' : decimal(param, 8)));
  return [index, isCurrent, frame, command, ...numbers, 1].join('\t');
}

function write({ home, items }: { home: LatLon; items: Item[] }): string {
  const homeItem = { command: COMMAND.waypoint, frame: FRAME.aboveSea, params: [0, 0, 0, 0, home.lat, home.lon, 0] };
  return `QGC WPL 110\n${[homeItem, ...items].map(row).join('\n')}\n`;
}

/** Mission Planner drops a fence file's first row as home, so it has one. Each corner carries its polygon's count. */
function writeFence({ polygons, circles }: Fence, home: LatLon): string {
  const item = (command: number, first: number, { lat, lon }: LatLon): Item => ({
    command,
    frame: FRAME.aboveSea,
    params: [first, 0, 0, 0, lat, lon, 0],
  });
  const items = [
    ...polygons.flatMap(({ inclusion, corners }) =>
      corners.map((corner) => item(FENCE_COMMAND[inclusion ? 'polygonIn' : 'polygonOut'], corners.length, corner)),
    ),
    ...circles.map(({ inclusion, centre, radius }) =>
      item(FENCE_COMMAND[inclusion ? 'circleIn' : 'circleOut'], radius, centre),
    ),
  ];
  return write({ home, items });
}

/** Mission Planner's `.waypoints`. Home is row 0, so an item's row is its number. */
export function waypointsExport(exportPlan: ExportPlan, options: ExportOptions): Export {
  const { files, warnings, fenced } = autopilotExport(exportPlan, options, {
    extension: 'waypoints',
    write,
    writeFence,
  });
  return { files, warnings: fenced > 0 ? [...warnings, LOAD_FENCE] : warnings };
}
