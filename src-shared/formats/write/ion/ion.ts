import { formatCount, formatDuration } from '../../../common/format';
import { sumOf } from '../../../common/lists';
import { abridge } from '../../../common/text';
import { placesOf } from '../../../mission/places';
import { countCalls, finishTime, type ExportPlan } from '../export-plan';
import { listedLaps } from '../laps';
import type { ExportOptions } from '../options';
import type { Export } from '../output';
import { stayListingWarnings } from '../stays';
import { decimal, utcTime } from '../text';
import { closingCalls, contactsOf } from './contacts';
import { checkDates, memorySettings, rateWarnings } from './limits';

/** After the largest fleet, so that adding a ferry renumbers no place. It must never change: nodes are set up by it. */
const FIRST_PLACE_NODE = 101;

/** ionadmin reads 256 bytes a line, so a long name, like a line break in one, could spill into a command. */
function comment(text: string): string {
  return `# ${abridge(text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' '), 60)}\n`;
}

function* contactPlan(
  { mission, exportFerries }: ExportPlan,
  { laps, start, memory }: { laps: number; start?: number; memory: string[] },
): Generator<string> {
  const nodes = new Map(placesOf(mission).map(({ id }, index) => [id, FIRST_PLACE_NODE + index]));
  yield comment(`Contact plan: ${mission.name}`);
  for (const setting of memory) yield comment(`Each node's .ionconfig needs ${setting}`);
  for (const { ferry } of exportFerries) yield comment(`node ${ferry} is ferry ${ferry}`);
  for (const [id, node] of nodes) yield comment(`node ${node} is ${id === mission.base?.id ? 'base' : 'site'} ${id}`);
  if (start !== undefined) yield `@ ${utcTime(start, 0).replaceAll('-', '/').replace('T', '-').replace('Z', '')}\n`;
  for (const exportFerry of exportFerries) {
    const { ferry } = exportFerry;
    for (const { id, link, from, to } of contactsOf(exportFerry, mission.fleet, laps)) {
      const span = `+${decimal(from, 0)} +${decimal(to, 0)}`;
      const node = nodes.get(id);
      const [up, down] = link.rates(to - from);
      yield `a contact ${span} ${node} ${ferry} ${up}\na contact ${span} ${ferry} ${node} ${down}\n`;
      yield `a range ${span} ${ferry} ${node} 0\n`;
    }
  }
}

function unevenRoutesWarning({ routes, exportFerries, range }: ExportPlan, laps: number): string | false {
  const finishes = exportFerries.map((exportFerry) => finishTime(exportFerry, laps));
  const first = Math.min(...finishes);
  const last = Math.max(...finishes);
  return (
    !range &&
    routes.length > 1 &&
    last > 1.5 * first &&
    `Routes differ in length: one ferry's contacts end after ${formatDuration(first)}, another's after ${formatDuration(last)}.`
  );
}

/** A contact plan for ION's `ionadmin`. */
export function ionExport(exportPlan: ExportPlan, options: ExportOptions): Export {
  const { mission, exportFerries } = exportPlan;
  const { start } = options;
  const laps = listedLaps(exportPlan, options);
  checkDates(exportPlan, laps, start);
  const nodes = exportFerries.length + placesOf(mission).length;
  const calls =
    countCalls(exportFerries, laps) + sumOf(exportFerries, (exportFerry) => closingCalls(exportFerry, laps).length);
  const memory = memorySettings(calls);
  const summary = `${formatCount(nodes, 'node')}, contacts for ${formatCount(calls, 'call')}`;
  const warnings = [
    ...rateWarnings(exportPlan),
    start === undefined && 'With no start time, ION counts from the moment that each node reads the file.',
    unevenRoutesWarning(exportPlan, laps),
    ...stayListingWarnings(exportFerries, laps),
    memory.length > 0 &&
      `ION's default memory is too small for ${formatCount(calls, 'call')}. Set ${memory.join(' and ')} in each node's .ionconfig.`,
  ].filter((warning) => warning !== false);
  return {
    files: [{ name: 'contacts.ionrc', summary, text: () => contactPlan(exportPlan, { laps, start, memory }) }],
    warnings,
  };
}
