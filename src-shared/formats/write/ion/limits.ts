import { InputError } from '../../../common/errors';
import type { Fleet } from '../../../mission/schema';
import { finishTime, type ExportFerry, type ExportPlan } from '../export-plan';
import { closingCalls } from './contacts';
import { cargoBytes, linkFinder, MAX_RATE, type Link } from './links';

/** In seconds from 1970. ION reads a later time as 0. */
const LAST_TIME = 2 ** 31 - 1;

/** ION's defaults, and room for a call's two contacts and range. A ferry's node takes 1,440 bytes and 53 words. */
const MEMORY = [
  { setting: 'wmSize', byDefault: 5_000_000, perCall: 2000 },
  { setting: 'heapWords', byDefault: 250_000, perCall: 80 },
];
/** ION does not start unless `wmSize` is a multiple of 16, as every multiple of this is. */
const MEMORY_STEP = 10_000;
/** Past this, contacts would take over half of the default memory, which bundles and routes need too. */
const CALLS_IN_DEFAULT_MEMORY = 1500;

/** Lines for a node's `.ionconfig`, or none if the defaults will do. */
export function memorySettings(calls: number): string[] {
  if (calls <= CALLS_IN_DEFAULT_MEMORY) return [];
  return MEMORY.map(({ setting, byDefault, perCall }) => {
    const steps = Math.ceil((byDefault + perCall * calls) / MEMORY_STEP);
    return `${setting} ${steps * MEMORY_STEP}`;
  });
}

/** The ferries whose links may differ: one on each route, and any with a lead-in. */
function distinctFerries({ exportFerries }: ExportPlan): ExportFerry[] {
  return exportFerries.filter(({ ferry, route, leadIn }) => leadIn || ferry === route.ferries[0]);
}

function linksOf(exportPlan: ExportPlan): Link[] {
  return distinctFerries(exportPlan).flatMap((exportFerry) => {
    const linkWith = linkFinder(exportFerry, exportPlan.mission.fleet);
    const { ferry, leadIn, route } = exportFerry;
    // A link with a site is the same for all of a route's ferries.
    const calls = ferry === route.ferries[0] ? route.calls : route.calls.filter(({ site }) => !site);
    return [...(leadIn?.calls ?? []), ...calls].map(({ site }) => linkWith(site));
  });
}

/** With no start, ION counts from when it reads the file, which is no sooner than now. */
export function checkDates(exportPlan: ExportPlan, laps: number, start = Date.now()): void {
  const lastCalls = exportPlan.exportFerries.map(
    (exportFerry) => closingCalls(exportFerry, laps).at(-1)?.depart ?? finishTime(exportFerry, laps),
  );
  const widening = linksOf(exportPlan).reduce((most, { shortestSeconds }) => Math.max(most, shortestSeconds), 1);
  if (start / 1000 + Math.max(0, ...lastCalls) + widening > LAST_TIME) {
    throw new InputError(
      'ION cannot count past 19 January 2038, and these contacts would end later. Choose an earlier start or fewer laps.',
    );
  }
}

function hasShortBaseCall(exportFerry: ExportFerry, fleet: Fleet): boolean {
  const { route, leadIn } = exportFerry;
  const unloadSeconds = cargoBytes(exportFerry, fleet) / (fleet.linkRate ?? Infinity);
  const calls = [...(leadIn?.calls ?? []), ...route.calls];
  return calls.some(({ site, dwell }) => !site && Math.max(1, dwell) < unloadSeconds);
}

export function rateWarnings(exportPlan: ExportPlan): (string | false)[] {
  const { fleet } = exportPlan.mission;
  return [
    fleet.linkRate === undefined &&
      "The mission has no link rate, so each contact gets the rate that carries a lap's traffic in one second.",
    distinctFerries(exportPlan).some((exportFerry) => hasShortBaseCall(exportFerry, fleet)) &&
      "Base calls are too short to unload a sortie at the link rate, so they get a higher rate. Lengthen the fleet's " +
        'turnaround if the base has no faster link.',
    linksOf(exportPlan).some(({ isCapped }) => isCapped) &&
      `ION takes at most ${MAX_RATE.toLocaleString('en-US')} bytes a second. A faster contact gets that rate, and ` +
        "lasts long enough to carry a lap's traffic.",
  ];
}
