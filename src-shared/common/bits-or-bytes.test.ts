import { expect, test } from 'vitest';
import { bitsOrBytes } from './bits-or-bytes';

test.each([
  ['32 gb', 'GB', 'Gbit'],
  ['32Gb', 'GB', 'Gbit'],
  ['1,5e3 kb', 'kB', 'kbit'],
  ['2 gib', 'GiB', 'Gibit'],
  ['500 b', 'B', 'bit'],
  ['mb', 'MB', 'Mbit'],
  ['80 mb/day', 'MB/day', 'Mbit/day'],
  ['80 Mb per day', 'MB per day', 'Mbit per day'],
  ['500 kb/s', 'kB/s', 'kbit/s'],
  ['2 MBPS', 'MB/s', 'Mbit/s'],
])('%s could be in %s or %s', (text, bytes, bits) => {
  expect(bitsOrBytes(text)).toMatchObject({ bytes, bits });
});

test.each(['32 GB', '32 gB', '8 mbit', '5 bytes', '9.6 kbps', '2 mbps', '2 Mb/s', '2 MBps', '3 boats', '12', ''])(
  '"%s" leaves no doubt about bits',
  (text) => expect(bitsOrBytes(text)).toBeUndefined(),
);
