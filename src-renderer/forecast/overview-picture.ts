import { formatCount } from '@shared/common/format';
import { abridge } from '@shared/common/text';
import { bandsOf, type LevelGrid } from './level-grid';
import type { OverviewRows } from './overview-rows';
import { sideLabel, type PlotArea } from './plot';

const LEGEND_PIXELS = 56;
const NAME_GUTTER_PIXELS = 16;
const MOST_NAME_LETTERS = 40;

const channelsOf = (hex: string): number[] => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

/** A row for each site, worst at the top, that deepens as its buffer fills and is red while it loses data. */
export function drawOverview(area: PlotArea, grid: LevelGrid, layout: OverviewRows, selectedRank: number): void {
  const { context, colours, left, right, top, bottom } = area;
  const [named, rest] = [grid.rows.slice(0, layout.named), grid.rows.slice(layout.named)];
  const restTop = top + layout.namedPixels;
  drawBands({ ...area, bottom: restTop }, { ...grid, rows: named });
  drawBands({ ...area, top: restTop }, { ...grid, rows: rest });
  named.forEach(({ site }, rank) => {
    const [from, to] = [top + layout.topOf(rank), top + layout.topOf(rank + 1)];
    context.clearRect(left, Math.round(to), right - left, 1);
    sideLabel(area, fitted(area, site.id), (from + to + 1) / 2, rank === selectedRank ? colours.text : undefined);
  });
  if (rest.length > 0) sideLabel(area, formatCount(rest.length, 'other'), (restTop + bottom) / 2);
  if (selectedRank >= 0) {
    const y = Math.round(top + layout.topOf(selectedRank));
    const height = Math.round(top + layout.topOf(selectedRank + 1)) - y;
    context.strokeStyle = colours.text;
    context.strokeRect(left - 0.5, y + 0.5, right - left + 1, Math.max(2, height));
  }
  drawLegend(area, grid.rows.some(({ site }) => site.capacity !== undefined) ? 'full' : 'largest peak');
}

function drawBands({ context, colours, left, right, top, bottom }: PlotArea, grid: LevelGrid): void {
  const { count, cells } = bandsOf(grid, Math.floor(bottom - top));
  if (count === 0) return;
  const image = new ImageData(grid.columns.length, count);
  const [level, loss] = [channelsOf(colours.accent), channelsOf(colours.urgent)];
  cells.forEach((share, cell) => {
    image.data.set(share === Infinity ? loss : level, 4 * cell);
    image.data[4 * cell + 3] = 12 + 243 * Math.min(1, share);
  });
  const picture = new OffscreenCanvas(image.width, image.height);
  picture.getContext('2d')?.putImageData(image, 0, 0);
  context.imageSmoothingEnabled = false;
  context.drawImage(picture, left, top, right - left, bottom - top);
}

/** A name, cut to fit the margin. */
function fitted({ context, left }: PlotArea, name: string): string {
  let letters = MOST_NAME_LETTERS;
  while (letters > 2 && context.measureText(abridge(name, letters)).width > left - NAME_GUTTER_PIXELS) letters--;
  return abridge(name, letters);
}

function drawLegend({ context, colours, right, top }: PlotArea, fullWord: string): void {
  const y = top - 11;
  context.textAlign = 'right';
  context.fillStyle = colours.textMuted;
  const end = right - context.measureText(fullWord).width - 6;
  context.fillText(fullWord, right, y);
  context.fillText('empty', end - LEGEND_PIXELS - 6, y);
  const ramp = context.createLinearGradient(end - LEGEND_PIXELS, 0, end, 0);
  ramp.addColorStop(0, `${colours.accent}0c`);
  ramp.addColorStop(1, colours.accent);
  context.fillStyle = ramp;
  context.fillRect(end - LEGEND_PIXELS, y - 4, LEGEND_PIXELS, 8);
}
