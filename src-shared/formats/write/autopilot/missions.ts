import { formatCount } from '../../../common/format';
import type { LatLon } from '../../../geo/distance';
import type { ExportOptions } from '../options';
import type { Export, ExportFile } from '../output';
import { shifted, type Schedule } from '../schedule';
import { tripsOf } from '../trips';
import { checkItemLimit } from './item-limit';
import { awayFromZero, countItems, itemsOf, type Item } from './items';
import { autopilotOf, formatHeight, type Autopilot } from './vehicles';
import { autopilotWarnings } from './warnings';

export interface AutopilotMission {
  autopilot: Autopilot;
  home: LatLon;
  speed: number;
  items: Item[];
}

/** One file for each ferry or sortie, in a ground station's spelling. */
export function autopilotExport(
  schedule: Schedule,
  options: ExportOptions,
  spelling: { extension: string; write(mission: AutopilotMission): string },
): Export {
  const { mission, itineraries } = schedule;
  const { speed } = mission.fleet;
  const autopilot = autopilotOf(options);
  const trips = itineraries.flatMap((itinerary) => tripsOf(mission, itinerary));
  checkItemLimit(trips, autopilot, mission);

  const files = trips.map((trip): ExportFile => {
    const altitude = autopilot.altitude + (trip.ferry - 1) * autopilot.altitudeStep;
    const facts = [
      formatCount(trip.once.length + trip.repeated.length, 'call'),
      `${countItems(trip, autopilot)} of ${formatCount(autopilot.maxItems, 'item')}`,
      ...(altitude > 0 ? [`${formatHeight(altitude, options.units)} above home`] : []),
    ];
    return {
      name: `${['ferry', trip.ferry, ...(trip.part?.split(' ') ?? [])].join('-')}.${spelling.extension}`,
      calls: () => [...trip.once, ...trip.repeated.map((call) => shifted(call, trip.offset))],
      launch: trip.launch,
      summary: facts.join(', '),
      text: () => {
        const items = itemsOf(trip, autopilot, { speed, altitude });
        return [spelling.write({ autopilot, home: awayFromZero(trip.home), speed, items })];
      },
    };
  });
  const busy = new Set(trips.map(({ ferry }) => ferry));
  const idle = itineraries.filter(({ ferry }) => !busy.has(ferry));
  const warnings = [
    ...autopilotWarnings(schedule, autopilot, trips, options.units),
    ...idle.map(({ ferry }) => `Ferry ${ferry} never leaves the base, so it has no file.`),
  ];
  return { files, warnings };
}
