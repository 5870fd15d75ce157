import { expect, test } from 'vitest';
import { scaleBar } from './scale';

test.each([
  [250, 'metric', '20 km', 80],
  [2, 'metric', '200 m', 100],
  [100, 'nautical', '5 NM', 92.6],
  [1, 'imperial', '200 ft', 60.96],
  [50_000, 'imperial', '2,000 mi', 64.37],
])('at %d m a pixel, the %s scale is %s', (metresPerPixel, units, label, pixels) => {
  expect(scaleBar(metresPerPixel, 120, units)).toEqual({ label, pixels: expect.closeTo(pixels, 1) });
});
