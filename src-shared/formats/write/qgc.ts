import { autopilotExport, type AutopilotMission } from './autopilot/missions';
import { FIRMWARE_FACTS, VEHICLE_FACTS } from './autopilot/vehicles';
import type { ExportPlan } from './export-plan';
import type { ExportOptions } from './options';
import type { Export } from './output';

const EMPTY_FENCE =
  'The files have no fence or rally points, and uploading one probably erases those on the vehicle. Add yours first.';

function write({ autopilot, home, speed, items }: AutopilotMission): string {
  const plan = {
    fileType: 'Plan',
    version: 1,
    groundStation: 'Ferrydeck',
    mission: {
      version: 2,
      firmwareType: FIRMWARE_FACTS[autopilot.firmware].mavlinkType,
      vehicleType: VEHICLE_FACTS[autopilot.vehicle].mavlinkType,
      cruiseSpeed: speed,
      hoverSpeed: speed,
      // The vehicle sets its true home, with its height, when it is armed.
      plannedHomePosition: [home.lat, home.lon, 0],
      items: items.map((item, index) => ({ type: 'SimpleItem', doJumpId: index + 1, ...item, autoContinue: true })),
    },
    geoFence: { version: 2, circles: [], polygons: [] },
    rallyPoints: { version: 2, points: [] },
  };
  return `${JSON.stringify(plan, null, 2)}\n`;
}

/** QGroundControl's `.plan`. */
export function qgcExport(exportPlan: ExportPlan, options: ExportOptions): Export {
  const { files, warnings } = autopilotExport(exportPlan, options, { extension: 'plan', write });
  return { files, warnings: files.length > 0 ? [...warnings, EMPTY_FENCE] : warnings };
}
