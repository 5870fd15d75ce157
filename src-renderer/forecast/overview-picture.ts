import { bandsOf, type LevelGrid } from './level-grid';
import { sideLabel, type PlotArea } from './plot';

const LEAST_GAPPED_PIXELS = 5;
const LEGEND_PIXELS = 56;

const channelsOf = (hex: string): number[] => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

/** A row for each site, worst at the top, that deepens as its buffer fills and is red while it loses data. */
export function drawOverview(area: PlotArea, grid: LevelGrid, selectedRank: number): void {
  const { context, colours, left, right, top, bottom } = area;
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

  const rowHeight = (bottom - top) / grid.rows.length;
  if (rowHeight >= LEAST_GAPPED_PIXELS) {
    for (let row = 1; row < count; row++) context.clearRect(left, Math.round(top + row * rowHeight), right - left, 1);
  }
  if (selectedRank >= 0) {
    context.strokeStyle = colours.text;
    const y = Math.round(top + selectedRank * rowHeight);
    context.strokeRect(left - 0.5, y + 0.5, right - left + 1, Math.max(2, Math.round(rowHeight)));
  }
  sideLabel(area, 'fullest', top + 6);
  if (count > 1) sideLabel(area, 'emptiest', bottom - 6);
  drawLegend(area, grid.rows.some(({ site }) => site.capacity !== undefined) ? 'full' : 'largest peak');
}

function drawLegend({ context, colours, right, top }: PlotArea, fullWord: string): void {
  const y = top - 11;
  const end = right - context.measureText(fullWord).width - 6;
  context.fillText(fullWord, right, y);
  context.fillText('empty', end - LEGEND_PIXELS - 6, y);
  const ramp = context.createLinearGradient(end - LEGEND_PIXELS, 0, end, 0);
  ramp.addColorStop(0, `${colours.accent}0c`);
  ramp.addColorStop(1, colours.accent);
  context.fillStyle = ramp;
  context.fillRect(end - LEGEND_PIXELS, y - 4, LEGEND_PIXELS, 8);
}
