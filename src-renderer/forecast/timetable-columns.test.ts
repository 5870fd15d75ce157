import { expect, test } from 'vitest';
import { timetableColumns } from './timetable-columns';

test.each([
  [900, 30, 'Arrive, Site, Overhead, Dwell, Leave, Next leg'],
  [640, 30, 'Arrive, Site, Overhead, Dwell, Leave'],
  [640, 0, 'Arrive, Site, Dwell, Leave, Next leg'],
  [560, 30, 'Arrive, Site, Stay, Leave'],
  [384, 30, 'Arrive, Site, Leave'],
])('a timetable %i px wide never shows a dwell without its overhead of %i s', (width, longestOverhead, labels) => {
  const columns = timetableColumns(width, { timeWidth: 76, longestOverhead, longestStay: 4000 });
  expect(columns.map(({ label }) => label).join(', ')).toBe(labels);
});
