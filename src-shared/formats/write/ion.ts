import { formatCount, formatDuration } from '../../common/format';
import { sumOf } from '../../common/lists';
import { abridge } from '../../common/text';
import { placesOf } from '../../mission/places';
import type { Fleet, Site } from '../../mission/schema';
import { drainRate, linkLoad } from '../../mission/traffic';
import { callsOf, countCalls, finishTime, type ExportFerry, type ExportRoute, type ExportPlan } from './export-plan';
import { listedLaps } from './laps';
import type { ExportOptions } from './options';
import type { Export } from './output';
import { decimal, utcTime } from './text';

/** After the largest fleet, so that adding a ferry renumbers no place. It must never change: nodes are set up by it. */
const FIRST_PLACE_NODE = 101;
const ROUNDING_SECONDS = 1e-6;

interface Contact {
  id: string;
  site: Site | undefined;
  from: number;
  to: number;
}

/** ionadmin reads 256 bytes a line, so a long name, like a line break in one, could spill into a command. */
function comment(text: string): string {
  return `# ${abridge(text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' '), 60)}\n`;
}

/** A ferry's transfers, widened to whole seconds. Those at one place that then touch become one. */
function* contactsOf(exportFerry: ExportFerry, laps: number): Generator<Contact> {
  const latest = new Map<string, Contact>();
  for (const { place, site, arrive, overhead, dwell } of callsOf(exportFerry, laps)) {
    const from = Math.floor(arrive + overhead + ROUNDING_SECONDS);
    const to = Math.max(from + 1, Math.ceil(arrive + overhead + dwell - ROUNDING_SECONDS));
    for (const [id, contact] of latest) {
      if (contact.to >= from) break;
      yield contact;
      latest.delete(id);
    }
    const open = latest.get(place.id);
    if (open && open.to >= from) {
      open.to = Math.max(open.to, to);
    } else {
      if (open) yield open;
      latest.delete(place.id);
      latest.set(place.id, { id: place.id, site, from, to });
    }
  }
  yield* latest.values();
}

/** Bytes a second to the ferry and from it. An instant link gets what carries a lap's traffic in a second. */
function rateFinder(
  fleet: Fleet,
  { calls, period }: ExportRoute,
): (site: Site | undefined) => [up: number, down: number] {
  const { linkRate } = fleet;
  const sites = [...new Set(calls.flatMap(({ site }) => site ?? []))];
  const routeLoad = sumOf(sites, (site) => linkLoad(site, fleet));
  return (site) => {
    if (linkRate === undefined) {
      const rate = (site ? linkLoad(site, fleet) : routeLoad) * period * (1 + (fleet.headroom ?? 0));
      return [rate, rate];
    }
    if (!site?.inboundRate || fleet.duplex === 'full') return [linkRate, linkRate];
    return [drainRate(site, fleet), linkRate - drainRate(site, fleet)];
  };
}

function* contactPlan({ mission, exportFerries }: ExportPlan, laps: number, start?: number): Generator<string> {
  const nodes = new Map(placesOf(mission).map(({ id }, index) => [id, FIRST_PLACE_NODE + index]));
  yield comment(`Contact plan: ${mission.name}`);
  for (const { ferry } of exportFerries) yield comment(`node ${ferry} is ferry ${ferry}`);
  for (const [id, node] of nodes) yield comment(`node ${node} is ${id === mission.base?.id ? 'base' : 'site'} ${id}`);
  if (start !== undefined) yield `@ ${utcTime(start, 0).replaceAll('-', '/').replace('T', '-').replace('Z', '')}\n`;
  for (const exportFerry of exportFerries) {
    const { ferry, route } = exportFerry;
    const ratesAt = rateFinder(mission.fleet, route);
    for (const { id, site, from, to } of contactsOf(exportFerry, laps)) {
      const [span, node] = [`+${decimal(from, 0)} +${decimal(to, 0)}`, nodes.get(id)];
      const [up, down] = ratesAt(site).map((rate) => decimal(Math.max(1, Math.ceil(rate)), 0));
      yield `a contact ${span} ${node} ${ferry} ${up}\na contact ${span} ${ferry} ${node} ${down}\n`;
      yield `a range ${span} ${ferry} ${node} 0\n`;
    }
  }
}

/** A contact plan for ION's `ionadmin`. */
export function ionExport(exportPlan: ExportPlan, options: ExportOptions): Export {
  const { mission, exportFerries } = exportPlan;
  const laps = listedLaps(exportPlan, options);
  const nodes = exportFerries.length + placesOf(mission).length;
  const summary = `${formatCount(nodes, 'node')}, contacts for ${formatCount(countCalls(exportFerries, laps), 'call')}`;
  const finishes = exportFerries.map((exportFerry) => finishTime(exportFerry, laps));
  const [first, last] = [Math.min(...finishes), Math.max(...finishes)];
  const warnings = [
    mission.fleet.linkRate === undefined &&
      "The mission has no link rate, so each contact gets the rate that carries a lap's traffic in one second.",
    options.start === undefined && 'With no start time, ION counts from the moment that each node reads the file.',
    exportPlan.routes.length > 1 &&
      last > 1.5 * first &&
      `Routes differ in length: one ferry's contacts end after ${formatDuration(first)}, another's after ${formatDuration(last)}.`,
  ].filter((warning) => warning !== false);
  return {
    files: [{ name: 'contacts.ionrc', summary, text: () => contactPlan(exportPlan, laps, options.start) }],
    warnings,
  };
}
