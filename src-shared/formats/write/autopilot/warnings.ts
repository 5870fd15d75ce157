import { formatDistance, formatDuration, type UnitSystem } from '../../../common/format';
import { sumOf } from '../../../common/lists';
import { listSome, quote } from '../../../common/text';
import { geodesicMetres } from '../../../geo/distance';
import { hasZones } from '../../../mission/zones';
import { stepLengths } from '../../../travel/leg';
import { travelOf } from '../../../travel/travel';
import { routeCaveat } from '../caveat';
import type { ExportPlan } from '../export-plan';
import { hasSeparateSorties, secondsAway, type Sortie } from '../sorties';
import { isSameSpot } from '../stays';
import { nameFerries } from '../text';
import { BULGES } from '../turns';
import { countTurns, tracksOf, type Course } from './course';
import { endsInHold, holdSeconds } from './items';
import { LEAST_ROOM, planeSwing } from './room';
import { altitudeOf, formatHeight, VEHICLE_FACTS, type Autopilot } from './vehicles';

/** The default of `MIS_DIST_WPS`. */
const OLD_PX4_LEG_METRES = 900;
/** Rounding that adds more than this share of a lap is worth a word. */
const NOTABLE_DRIFT = 0.01;
const NAMED_ZONES = 4;

type Warning = string | false;

function vehicleWarnings(autopilot: Autopilot, sorties: Course[], units: UnitSystem | undefined): Warning[] {
  const { firmware, vehicle, altitude, altitudeStep, loiterRadius } = autopilot;
  const { flies } = VEHICLE_FACTS[vehicle];
  const isPx4 = firmware === 'px4';
  const longestLeg = (isPx4 ? sorties : [])
    .flatMap((sortie) => tracksOf(sortie, autopilot).flatMap(stepLengths))
    .reduce((longest, metres) => Math.max(longest, metres), 0);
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

function zoneWarnings({ mission }: ExportPlan, autopilot: Autopilot, sorties: Course[], units?: UnitSystem): Warning[] {
  if (!hasZones(mission)) return [];
  const { clearance = 0 } = mission.fleet;
  const [swing, bulge] = [planeSwing(autopilot, mission.fleet), Math.max(...sorties.map((sortie) => sortie.bulge))];
  const [isPlane, kept] = [autopilot.vehicle === 'plane', formatDistance(clearance, units)];
  return [
    'The mission comes home round the zones. A return that you or a failsafe order goes straight, through any zone.',
    isPlane &&
      swing > clearance &&
      `A plane swings about ${formatDistance(swing, units)} wide in holds and turns, and the clearance is ${kept}, so it may enter a zone. Plan with more clearance.`,
    !isPlane &&
      clearance < LEAST_ROOM &&
      sorties.some((sortie) => countTurns(sortie) > 0) &&
      `A vehicle cuts each corner by its waypoint radius, and the clearance is ${kept}, so it may enter a zone. Plan with at least ${formatDistance(LEAST_ROOM, units)}.`,
    bulge > BULGES[0] &&
      `To fit the item limit, bends have fewer turning points. They pass up to ${formatDistance(bulge, units)} outside the plan's path, and keep the clearance.`,
  ];
}

/** For the zones that were switched off as being above the ferries, when they were to fly lower. */
function floorWarning({ mission }: ExportPlan, autopilot: Autopilot, sorties: Sortie[], units?: UnitSystem): Warning {
  const highest = Math.max(...sorties.map(({ ferry }) => altitudeOf(ferry, autopilot)));
  const reached = (mission.zones ?? []).filter(({ off, floor = Infinity }) => off && floor <= highest);
  if (reached.length === 0) return false;
  const lowest = reached.reduce((least, { floor = Infinity }) => Math.min(least, floor), Infinity);
  const names = listSome(
    reached.map(({ id }) => quote(id)),
    NAMED_ZONES,
  );
  return `At ${formatHeight(highest, units)}, ferries may enter airspace that is switched off: ${names}. Fly below ${formatHeight(lowest, units)}, or switch it on and plan again.`;
}

function homeWarnings({ mission, exportFerries }: ExportPlan, sorties: Course[], units?: UnitSystem): Warning[] {
  const { base, fleet } = mission;
  const away = sorties.find(({ home }) => base && !isSameSpot(home, base));
  const isLaunched = exportFerries.some(({ leadIn }) => leadIn?.kind === 'launch');
  const longest = sorties.reduce((most, sortie) => Math.max(most, secondsAway(sortie)), 0);
  return [
    base !== undefined &&
      away !== undefined &&
      `Home is the nearest point to ${quote(base.id)} that is clear of the zones, ${formatDistance(geodesicMetres(away.home, base), units)} from it. Launch there.`,
    !base &&
      isLaunched &&
      'With no base, each ferry starts at its own first call, which is its home. Launch it there: the briefing says where.',
    !base &&
      !isLaunched &&
      mission.version > 1 &&
      sorties.some(({ wasLaunchedElsewhere }) => !wasLaunchedElsewhere) &&
      "With no base, home is where a ferry's route makes its first call. Launch there.",
    sorties.some((sortie) => endsInHold(sortie, mission)) &&
      "With no base, a ferry that is under way ends by holding at its route's first call until you take over. A return would go straight to where it was armed, through any zone. Set a battery failsafe.",
    Boolean(base?.reach) &&
      longest > (fleet.endurance ?? Infinity) + 1 &&
      `The plan turns round within reach of the base, but each sortie goes all the way home. That takes up to ${formatDuration(longest)}, more than the endurance. Plan with no reach at the base.`,
    fleet.hours !== undefined &&
      exportFerries.some(({ route }) =>
        route.calls.some(({ site, point }) => !site && !isSameSpot(point, sorties[0].home)),
      ) &&
      'The working hours count from within reach of the base, so going all the way home may overrun them.',
  ];
}

function timingWarnings(
  { mission, routes, exportFerries, range }: ExportPlan,
  autopilot: Autopilot,
  sorties: Sortie[],
): Warning[] {
  const splitRoutes = routes.filter((route) => hasSeparateSorties(mission, route));
  const drifts = (range ? [] : routes)
    .filter(({ neverMoves }) => !neverMoves)
    .map(({ calls, period }) => {
      const added = sumOf(calls, (call) => holdSeconds(call) - (call.depart - call.arrive));
      return added > NOTABLE_DRIFT * period ? added : 0;
    });
  const drift = Math.max(0, ...drifts);
  return [
    (exportFerries.length > 1 || splitRoutes.length > 0) &&
      `The files hold no start times. Launch each one at the time ${range ? 'in its name' : 'that the briefing gives'}.`,
    splitRoutes.length > 0 &&
      autopilot.laps !== 1 &&
      'Each sortie ends at the base, so none repeats by itself. Use the same files again on every lap.',
    sorties.some(({ part }) => part?.startsWith('launch')) &&
      "A ferry's launch files are used once, before its first lap's sorties.",
    exportFerries.some(({ route, leadIn }) => !leadIn && splitRoutes.includes(route) && route.calls[0].site) &&
      'A route begins away from the base. Its sorties start at its first base call, so the calls before that wait a lap.',
    mission.base !== undefined &&
      splitRoutes.length === 0 &&
      routes.some(({ neverMoves }) => !neverMoves) &&
      VEHICLE_FACTS[autopilot.vehicle].flies &&
      'Ferries stay in the air at base calls. To land there, give the fleet an endurance and plan again.',
    drift > 0 && `Holds are rounded up to whole seconds, which makes a lap up to ${formatDuration(drift)} longer.`,
  ];
}

function foldWarnings(sorties: Sortie[]): Warning[] {
  const folded = sorties.filter((sortie) => sortie.folded);
  const early = folded.flatMap(({ ferry, folded: { sooner = 0 } = {} }) =>
    sooner >= 1 ? `ferry ${ferry} by ${formatDuration(sooner)}` : [],
  );
  return [
    folded.length > 0 &&
      `${nameFerries(folded.map(({ ferry }) => ferry))}: to fit the item limit, laps count from where the launch joins the route, so the mission ends up to a lap before the briefing's timetable does.`,
    early.length > 0 &&
      `Such a mission makes the whole of its first call, so start it before the briefing's time: ${listSome(early, early.length)}.`,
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
  sorties: Course[],
  units: UnitSystem | undefined,
): string[] {
  if (sorties.length === 0) return [];
  return [
    floorWarning(exportPlan, autopilot, sorties, units),
    routeCaveat(exportPlan.mission),
    'No export has been flown. Review the mission in the ground station and try it in a simulator first.',
    !travelOf(exportPlan.mission).knowsPaths &&
      'The plan is timed on its distance matrix, but the vehicle goes straight. Add the turns of each road or lane.',
    ...zoneWarnings(exportPlan, autopilot, sorties, units),
    ...homeWarnings(exportPlan, sorties, units),
    ...vehicleWarnings(autopilot, sorties, units),
    stayWarning(sorties),
    ...foldWarnings(sorties),
    ...timingWarnings(exportPlan, autopilot, sorties),
    'A vehicle can keep its old item number when given a new file, above all under way. After uploading, reset it to the first item.',
  ].filter((warning) => warning !== false);
}
