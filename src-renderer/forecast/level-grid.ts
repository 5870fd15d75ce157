import type { Forecast } from '@shared/forecast/forecast';
import type { Site } from '@shared/mission/schema';
import type { TimeWindow } from './axes';

export interface LevelGridRow {
  site: Site;
  index: number;
  peak: number;
  /** The peak over the capacity, or for a site with none, over the largest peak. */
  share: number;
  lost: number;
  overflowAt: number | null;
}

/** Every site's highest level in each of a window's columns. A negative one marks a column with loss. */
export interface LevelGrid {
  columns: Float32Array[];
  /** Worst first. */
  rows: LevelGridRow[];
  largestPeak: number;
}

const MOST_CELLS = 1_000_000;
const MOST_COLUMNS = 320;

/** Works through a window, and yields after each column so that its caller can pause between them. */
export function* levelGrid(forecast: Forecast, { from, to }: TimeWindow): Generator<void, LevelGrid> {
  const { sites } = forecast.mission;
  const count = Math.min(MOST_COLUMNS, Math.floor(MOST_CELLS / Math.max(1, sites.length)));
  const rows: LevelGridRow[] = sites.map((site, index) => ({
    site,
    index,
    peak: 0,
    share: 0,
    lost: 0,
    overflowAt: null,
  }));
  const timeOf = (column: number): number => from + ((to - from) * column) / count;
  // A copy, since a playing cursor keeps moving the original to another time.
  const own = forecast.copy();
  const columns: Float32Array[] = [];
  for (let column = 0; column < count; column++) {
    const outlooks =
      column === 0 && from === 0 ? own.summary(timeOf(1)) : own.outlook(timeOf(column), timeOf(column + 1));
    const levels = new Float32Array(sites.length);
    outlooks.forEach(({ peak, lost, overflowAt }, index) => {
      const row = rows[index];
      row.peak = Math.max(row.peak, peak);
      row.lost += lost;
      row.overflowAt ??= overflowAt;
      levels[index] = lost > 0 ? -peak : peak;
    });
    columns.push(levels);
    yield;
  }
  const largestPeak = rows.reduce((largest, { peak }) => Math.max(largest, peak), 0);
  for (const row of rows) row.share = row.peak / (row.site.capacity ?? (largestPeak || 1));
  return { columns, rows: rows.sort((a, b) => b.lost - a.lost || b.share - a.share), largestPeak };
}

/** A grid at a height of at most `most` bands: each cell is the worst of the sites in its band. */
export function bandsOf(
  { columns, rows, largestPeak }: LevelGrid,
  most: number,
): { count: number; cells: Float32Array } {
  const count = Math.min(rows.length, most);
  const cells = new Float32Array(count * columns.length);
  rows.forEach(({ site, index }, rank) => {
    const start = Math.floor((rank * count) / rows.length) * columns.length;
    const full = site.capacity ?? (largestPeak || 1);
    for (let column = 0; column < columns.length; column++) {
      const level = columns[column][index];
      cells[start + column] = Math.max(cells[start + column], level < 0 ? Infinity : level / full);
    }
  });
  return { count, cells };
}
