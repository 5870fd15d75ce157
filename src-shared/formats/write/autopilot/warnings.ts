import { formatDistance, formatDuration, type UnitSystem } from '../../../common/format';
import { sumOf } from '../../../common/lists';
import { travelOf } from '../../../travel/travel';
import type { ExportPlan } from '../export-plan';
import { STRAIGHT_LINES } from '../output';
import { hasSeparateSorties, longestStepMetres, type Sortie } from '../sorties';
import { holdSeconds } from './items';
import { formatHeight, VEHICLE_FACTS, type Autopilot } from './vehicles';

/** The default of `MIS_DIST_WPS`. */
const OLD_PX4_LEG_METRES = 900;
/** Rounding that adds more than this share of a lap is worth a word. */
const NOTABLE_DRIFT = 0.01;

type Warning = string | false;

function vehicleWarnings(
  { mission }: ExportPlan,
  autopilot: Autopilot,
  sorties: Sortie[],
  units: UnitSystem | undefined,
): Warning[] {
  const { firmware, vehicle, altitude, altitudeStep, loiterRadius } = autopilot;
  const { flies } = VEHICLE_FACTS[vehicle];
  const isPx4 = firmware === 'px4';
  const longestLeg = isPx4
    ? sorties.reduce((longest, sortie) => Math.max(longest, longestStepMetres(mission, sortie)), 0)
    : 0;
  const circle = isPx4 ? `at ${formatHeight(loiterRadius, units)}` : 'at the radius in its WP_LOITER_RAD parameter';
  return [
    flies &&
      `The altitude is ${formatHeight(altitude, units)} above home, not above the ground below.` +
        (altitudeStep === 0 && sorties.some(({ ferry }) => ferry !== sorties[0].ferry)
          ? ' Every ferry flies at it; an altitude step keeps them apart.'
          : ''),
    vehicle === 'plane' &&
      'Return does not land a plane. In the ground station, replace the return, the last item, with your landing' +
        (isPx4 ? ': PX4 rejects a mission with no landing, or with a landing before a return.' : '.'),
    vehicle === 'plane' &&
      (isPx4
        ? 'A plane climbs towards its take-off point, along the first leg. Move that point into the wind.'
        : 'A plane climbs on the heading that it is launched on, wherever its take-off point is. Launch it into the wind.'),
    vehicle === 'plane' &&
      `A plane circles each site ${circle}, for up to one turn longer than the hold. The radio must cover the circle.`,
    isPx4 &&
      vehicle === 'rover' &&
      'Timed holds (command 19) are not documented for PX4 rovers. Test that yours waits.',
    longestLeg > OLD_PX4_LEG_METRES &&
      `The longest leg is ${formatDistance(longestLeg, units)}. Older PX4 rejects a leg over MIS_DIST_WPS, 900 m by default.`,
  ];
}

function timingWarnings({ mission, routes, exportFerries }: ExportPlan, autopilot: Autopilot): Warning[] {
  const splitRoutes = routes.filter((route) => hasSeparateSorties(mission, route));
  const drifts = routes
    .filter(({ neverMoves }) => !neverMoves)
    .map(({ calls, period }) => {
      const added = sumOf(calls, (call) => holdSeconds(call) - (call.depart - call.arrive));
      return added > NOTABLE_DRIFT * period ? added : 0;
    });
  const drift = Math.max(0, ...drifts);
  return [
    (exportFerries.length > 1 || splitRoutes.length > 0) &&
      'The files hold no start times. Launch each one at the time that the briefing gives.',
    splitRoutes.length > 0 &&
      autopilot.laps !== 1 &&
      'Each sortie ends at the base, so none repeats by itself. Use the same files again on every lap.',
    exportFerries.some(({ route, catchUp }) => !catchUp && splitRoutes.includes(route) && route.calls[0].site) &&
      'A route begins away from the base. Its sorties start at its first base call, so the calls before that wait a lap.',
    mission.base !== undefined &&
      splitRoutes.length === 0 &&
      routes.some(({ neverMoves }) => !neverMoves) &&
      VEHICLE_FACTS[autopilot.vehicle].flies &&
      'Ferries stay in the air at base calls. To land there, give the fleet an endurance and plan again.',
    drift > 0 && `Holds are rounded up to whole seconds, which makes a lap up to ${formatDuration(drift)} longer.`,
  ];
}

function stayWarning(sorties: Sortie[]): Warning {
  const stays = sorties.flatMap(({ ferry, stay }) => (stay ? [{ ferry, place: stay.place }] : []));
  if (stays.length === 0) return false;
  const who =
    stays.length === 1
      ? `Ferry ${stays[0].ferry} stays at ${stays[0].place.id} until you call it back`
      : `Ferries ${stays.map(({ ferry }) => ferry).join(', ')} stay at their sites until you call them back`;
  return `${who}, whatever the laps. Set a battery failsafe.`;
}

export function autopilotWarnings(
  exportPlan: ExportPlan,
  autopilot: Autopilot,
  sorties: Sortie[],
  units: UnitSystem | undefined,
): string[] {
  if (sorties.length === 0) return [];
  return [
    STRAIGHT_LINES,
    'No export has been flown. Review the mission in the ground station and try it in a simulator first.',
    !travelOf(exportPlan.mission).knowsPaths &&
      'The plan is timed on its distance matrix, but the vehicle goes straight. Add the turns of each road or lane.',
    ...vehicleWarnings(exportPlan, autopilot, sorties, units),
    stayWarning(sorties),
    ...timingWarnings(exportPlan, autopilot),
    'A vehicle can keep its old item number when given a new file, above all under way. After uploading, reset it to the first item.',
  ].filter((warning) => warning !== false);
}
