import { formatBytes } from '@shared/common/format';
import type { Call } from '@shared/forecast/calls';
import type { Trace } from '@shared/forecast/trace';
import { levelTicks } from './axes';
import { rule, sideLabel, type PlotArea } from './plot';

/** One ferry's calls: those at the chart's site, and all of them, unless they are too many to tell apart. */
export interface Lane {
  ferry: number;
  colour: string;
  here: Call[];
  all?: Call[];
}

export interface BufferPicture {
  trace: Trace;
  compared?: { trace: Trace; name: string };
  capacity?: number;
  colour: string;
  lanes: Lane[];
}

const LANE_PIXELS = 17;
const LEAST_TICK_PIXELS = 24;
/** How far above the plot the names of its lines stand. */
const KEY_RISE = 10;

export function laneCountFor(plotHeight: number): number {
  return Math.max(1, Math.floor((plotHeight * 0.36) / LANE_PIXELS));
}

/** A round figure without its trailing zeros: 20 MB, and not 20.0 MB. */
function axisBytes(bytes: number): string {
  return formatBytes(bytes).replace(/(\.\d*[1-9])0+ |\.0+ /, '$1 ');
}

export function drawBuffer(area: PlotArea, { trace, compared, capacity, colour, lanes }: BufferPicture): void {
  const { context, colours, top, right } = area;
  const floor = area.bottom - lanes.length * LANE_PIXELS - (lanes.length > 0 ? 10 : 0);
  const peak = [...trace.levels, ...(compared?.trace.levels ?? [])].reduce((most, level) => Math.max(most, level), 0);
  const ticks = levelTicks(peak, capacity, Math.floor((floor - top) / LEAST_TICK_PIXELS));
  const ceiling = ticks[ticks.length - 1];
  const yOf = (level: number): number => floor - (level / ceiling) * (floor - top);
  for (const level of ticks) {
    if (level !== capacity) rule(area, yOf(level), colours.border);
    sideLabel(area, axisBytes(level), yOf(level));
  }
  const isOnChart = capacity !== undefined && capacity <= ceiling;
  if (isOnChart) rule(area, yOf(capacity), colours.urgent, [4, 4]);
  const capacityKey =
    capacity === undefined ? '' : isOnChart ? 'capacity' : `capacity ${axisBytes(capacity)}, far above`;
  context.fillStyle = isOnChart ? colours.urgent : colours.textMuted;
  context.fillText(capacityKey, right, top - KEY_RISE);

  const pathOf = ({ times, levels }: Trace, first = 0): Path2D => {
    const path = new Path2D();
    for (let at = first; at < times.length; at++) path.lineTo(area.xOf(times[at]), yOf(levels[at]));
    return path;
  };
  const dense = trace.times.length > (right - area.left) / 2;
  const line = pathOf(trace);
  const under = new Path2D(line);
  under.lineTo(right, floor);
  under.lineTo(area.left, floor);
  Object.assign(context, { fillStyle: colour, strokeStyle: colour, lineJoin: 'round', globalAlpha: 0.08 });
  if (!dense) context.fill(under);
  Object.assign(context, { globalAlpha: 1, lineWidth: dense ? 1 : 1.8 });
  context.stroke(line);
  if (compared) {
    const path = pathOf(compared.trace, lastSharedCorner(trace, compared.trace));
    const keyEnd = right - (capacityKey ? context.measureText(capacityKey).width + 16 : 0);
    const keyStart = keyEnd - context.measureText(compared.name).width;
    path.moveTo(keyStart - 27, top - KEY_RISE);
    path.lineTo(keyStart - 6, top - KEY_RISE);
    Object.assign(context, { fillStyle: colours.text, strokeStyle: colours.text, lineWidth: dense ? 1 : 1.4 });
    context.fillText(compared.name, keyEnd, top - KEY_RISE);
    context.setLineDash([5, 3]);
    context.stroke(path);
    context.setLineDash([]);
  }

  context.fillStyle = colours.urgent;
  for (const [from, to] of lossSpans(trace, capacity)) {
    const [x, width] = [area.xOf(from), Math.max(4, area.xOf(to) - area.xOf(from))];
    context.globalAlpha = 0.1;
    context.fillRect(x, top, width, floor - top);
    context.globalAlpha = 1;
    context.fillRect(x, top - 2, width, 4);
  }
  lanes.forEach((lane, index) => drawLane(area, lane, floor + 10 + (index + 0.5) * LANE_PIXELS));
}

/** Two futures share their past, which is drawn only once. */
function lastSharedCorner(trace: Trace, other: Trace): number {
  const parting = other.times.findIndex(
    (time, at) => time !== trace.times[at] || other.levels[at] !== trace.levels[at],
  );
  return Math.max(0, parting - 1);
}

/** The stretches in which a buffer stands full, and so loses what it is given. */
export function lossSpans({ times, levels, envelope }: Trace, capacity: number | undefined): [number, number][] {
  const spans: [number, number][] = [];
  for (let index = 1; index < times.length; index++) {
    const full = levels[index] === capacity && (envelope || levels[index - 1] === capacity);
    if (full && times[index] > times[index - 1]) spans.push([times[index - 1], times[index]]);
  }
  return spans;
}

function drawLane(area: PlotArea, { ferry, colour, here, all }: Lane, y: number): void {
  const { context, left, right } = area;
  const blocks = (calls: Call[], height: number, alpha: number): void => {
    context.globalAlpha = alpha;
    context.beginPath();
    for (const { arrive, end, status } of calls) {
      if (status === 'down') continue;
      const x = Math.round(Math.max(left, area.xOf(arrive)));
      const width = Math.max(calls === here ? 2 : 1, Math.round(Math.min(right, area.xOf(end)) - x));
      context.rect(x, Math.round(y - height / 2), width, height);
    }
    context.fill();
  };
  sideLabel(area, `F${ferry}`, y, colour);
  context.globalAlpha = 0.35;
  context.fillRect(left, Math.round(y) - (all ? 0 : 3), right - left, all ? 1 : 7);
  if (all) blocks(all, 7, 0.5);
  blocks(here, 13, 1);
  context.globalAlpha = 1;
}

/** The level at a time, on the straight line between two corners. */
export function levelAt({ times, levels }: Trace, time: number): number {
  const before = Math.max(
    0,
    times.findLastIndex((corner) => corner <= time),
  );
  const after = Math.min(times.length - 1, before + 1);
  const share = after === before ? 0 : (time - times[before]) / (times[after] - times[before] || 1);
  return levels[before] + share * (levels[after] - levels[before]);
}
