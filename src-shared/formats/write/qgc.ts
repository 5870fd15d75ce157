import { autopilotExport, type AutopilotMission } from './autopilot/missions';
import { FIRMWARE_FACTS, VEHICLE_FACTS } from './autopilot/vehicles';
import type { ExportPlan } from './export-plan';
import type { Fence } from './fence/schema';
import type { ExportOptions } from './options';
import type { Export } from './output';

const EMPTY_FENCE =
  'The files have no fence or rally points, and uploading one probably erases those on the vehicle. Add yours first.';
const NEW_FENCE = "Uploading a file replaces the vehicle's fence, and probably erases its rally points.";

function geoFenceOf({ circles = [], polygons = [] }: Partial<Fence> = {}): object {
  return {
    version: 2,
    circles: circles.map(({ inclusion, centre, radius }) => ({
      version: 1,
      inclusion,
      circle: { center: [centre.lat, centre.lon], radius },
    })),
    polygons: polygons.map(({ inclusion, corners }) => ({
      version: 1,
      inclusion,
      polygon: corners.map(({ lat, lon }) => [lat, lon]),
    })),
  };
}

function write({ autopilot, home, speed, items, fence }: AutopilotMission): string {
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
    geoFence: geoFenceOf(fence),
    rallyPoints: { version: 2, points: [] },
  };
  return `${JSON.stringify(plan, null, 2)}\n`;
}

/** QGroundControl's `.plan`. */
export function qgcExport(exportPlan: ExportPlan, options: ExportOptions): Export {
  const { files, warnings, fenced } = autopilotExport(exportPlan, options, { extension: 'plan', write });
  return { files, warnings: files.length > 0 ? [...warnings, fenced > 0 ? NEW_FENCE : EMPTY_FENCE] : warnings };
}
