import { formatCount } from '../../../common/format';
import type { LatLon } from '../../../geo/distance';
import { shifted, type ExportCall, type ExportPlan } from '../export-plan';
import type { ExportOptions } from '../options';
import type { Export, ExportFile } from '../output';
import { callsIn, sortiesOf, type Sortie } from '../sorties';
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

function describeCalls(sortie: Sortie): string {
  const { length } = callsIn(sortie);
  if (length === 0) return 'straight home';
  return `${formatCount(length, 'call')}${sortie.stay ? ', and stays' : ''}`;
}

function firstLapCalls({ once, repeated, stay, offset }: Sortie): ExportCall[] {
  return [...once, ...(stay ? [stay] : repeated).map((call) => shifted(call, offset))];
}

/** One file for each ferry or sortie, in a ground station's spelling. */
export function autopilotExport(
  exportPlan: ExportPlan,
  options: ExportOptions,
  spelling: { extension: string; write(mission: AutopilotMission): string },
): Export {
  const { mission, exportFerries } = exportPlan;
  const { speed } = mission.fleet;
  const autopilot = autopilotOf(options);
  const sorties = exportFerries.flatMap((exportFerry) => sortiesOf(mission, exportFerry));
  checkItemLimit(sorties, autopilot, mission);

  const files = sorties.map((sortie): ExportFile => {
    const altitude = autopilot.altitude + (sortie.ferry - 1) * autopilot.altitudeStep;
    const facts = [
      describeCalls(sortie),
      `${countItems(sortie, autopilot)} of ${formatCount(autopilot.maxItems, 'item')}`,
      ...(altitude > 0 ? [`${formatHeight(altitude, options.units)} above home`] : []),
    ];
    return {
      name: `${['ferry', sortie.ferry, ...(sortie.part?.split(' ') ?? [])].join('-')}.${spelling.extension}`,
      calls: () => firstLapCalls(sortie),
      launch: sortie.launch,
      summary: facts.join(', '),
      text: () => {
        const items = itemsOf(sortie, autopilot, { speed, altitude });
        return [spelling.write({ autopilot, home: awayFromZero(sortie.home), speed, items })];
      },
    };
  });
  const busy = new Set(sorties.map(({ ferry }) => ferry));
  const idle = exportFerries.filter(({ ferry }) => !busy.has(ferry));
  const warnings = [
    ...autopilotWarnings(exportPlan, autopilot, sorties, options.units),
    ...idle.map(({ ferry }) => `Ferry ${ferry} never leaves the base, so it has no file.`),
  ];
  return { files, warnings };
}
