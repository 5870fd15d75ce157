import { formatCount } from '../../../common/format';
import type { LatLon } from '../../../geo/distance';
import { shifted, type ExportCall, type ExportPlan } from '../export-plan';
import { countPoints, type Fence } from '../fence/schema';
import type { ExportOptions } from '../options';
import type { Export, ExportFile } from '../output';
import { callsIn, datedSorties, sortiesOf, type Sortie } from '../sorties';
import { countTurns, type Course } from './course';
import { fencesOf, fenceWarnings } from './fences';
import { checkItemLimit, fittingCourse } from './item-limit';
import { awayFromZero, countItems, itemsOf, type Item } from './items';
import { altitudeOf, autopilotOf, formatHeight, type Autopilot } from './vehicles';
import { autopilotWarnings } from './warnings';

export interface AutopilotMission {
  autopilot: Autopilot;
  home: LatLon;
  speed: number;
  items: Item[];
  fence?: Fence;
}

/** How a ground station spells its files. */
interface Spelling {
  extension: string;
  write(mission: AutopilotMission): string;
  /** For one that keeps a fence in a file of its own. */
  writeFence?: (fence: Fence, home: LatLon) => string;
}

function describeCalls(sortie: Course): string {
  const { length } = callsIn(sortie);
  if (length === 0) return countTurns(sortie) > 0 ? 'the way home' : 'straight home';
  return `${formatCount(length, 'call')}${sortie.stay ? ', and stays' : ''}`;
}

function firstLapCalls({ once, repeated, stay, offset }: Sortie): ExportCall[] {
  return [...once, ...(stay ? [stay] : repeated).map((call) => shifted(call, offset))];
}

function fenceFile(fence: Fence, { ferry, home }: Sortie, { writeFence }: Spelling): ExportFile[] {
  if (!writeFence) return [];
  const summary = `a fence of ${formatCount(countPoints(fence), 'point')}`;
  return [{ name: `ferry-${ferry}-fence.txt`, isFence: true, summary, text: () => [writeFence(fence, home)] }];
}

/** One file for each ferry or sortie. `fenced` counts those that come with a fence. */
export function autopilotExport(
  exportPlan: ExportPlan,
  options: ExportOptions,
  spelling: Spelling,
): Export & { fenced: number } {
  const { mission, exportFerries, range } = exportPlan;
  const { speed } = mission.fleet;
  const autopilot = autopilotOf(options, mission.fleet.medium);
  const fit = (sortie: Sortie): Course => fittingCourse(exportPlan, sortie, autopilot);
  const undated = exportFerries.flatMap((exportFerry) => sortiesOf(exportPlan, exportFerry)).map(fit);
  const sorties = range ? datedSorties(exportPlan, range).map(fit) : undated;
  const lastOfFerry = new Map(sorties.map((sortie) => [sortie.ferry, sortie]));
  checkItemLimit(sorties, autopilot, mission);
  // A fence is for all of a ferry's sorties, so that it is the same from week to week.
  const fences = fencesOf(
    exportPlan,
    undated.filter(({ ferry }) => lastOfFerry.has(ferry)),
    autopilot,
  );
  const fenceOf = ({ ferry }: Sortie): Fence | undefined => {
    const fence = fences.get(ferry);
    return fence && countPoints(fence) > 0 ? fence : undefined;
  };

  const files = sorties.flatMap((sortie): ExportFile[] => {
    const fence = fenceOf(sortie);
    const altitude = altitudeOf(sortie.ferry, autopilot);
    const facts = [
      describeCalls(sortie),
      `${countItems(sortie, autopilot)} of ${formatCount(autopilot.maxItems, 'item')}`,
      ...(fence && !spelling.writeFence ? [formatCount(countPoints(fence), 'fence point')] : []),
      ...(altitude > 0 ? [`${formatHeight(altitude, options.units)} above home`] : []),
    ];
    const file: ExportFile = {
      name: `${sortie.name ?? ['ferry', sortie.ferry, ...(sortie.part?.split(' ') ?? [])].join('-')}.${spelling.extension}`,
      calls: () => firstLapCalls(sortie),
      launch: sortie.launch,
      summary: facts.join(', '),
      text: () => {
        const items = itemsOf(sortie, autopilot, mission, altitude);
        return [spelling.write({ autopilot, home: awayFromZero(sortie.home), speed, items, fence })];
      },
    };
    const isFerrysLast = lastOfFerry.get(sortie.ferry) === sortie;
    return fence && isFerrysLast ? [file, ...fenceFile(fence, sortie, spelling)] : [file];
  });
  const idle = exportFerries.filter(({ ferry }) => !lastOfFerry.has(ferry));
  const warnings = [
    ...autopilotWarnings(exportPlan, autopilot, sorties, options.units),
    ...(sorties.length > 0 ? fenceWarnings(exportPlan, fences, autopilot, options.units) : []),
    ...idle.map(
      ({ ferry }) =>
        `Ferry ${ferry} ${range ? 'has no sortie on these dates' : 'never leaves the base'}, so it has no file.`,
    ),
  ];
  return {
    files: range ? files.toSorted((a, b) => Number(a.isFence ?? 0) - Number(b.isFence ?? 0)) : files,
    warnings,
    fenced: sorties.filter(fenceOf).length,
  };
}
