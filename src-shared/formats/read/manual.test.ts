import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { read } from './test-support';

const manual = readFileSync(new URL('../../../docs/importing.md', import.meta.url), 'utf8');
const exampleUnder = (heading) => manual.split(`# ${heading}\n`)[1].split(/^```\w*\n/m)[1];

describe('the manual’s example', () => {
  it('of columns between spaces is read', () =>
    expect(read(exampleUnder('Columns between spaces')).sites).toEqual([
      { id: 'Red Butte', lat: 44.101, lon: -69.912 },
      { id: 'Mill Creek', lat: 44.201, lon: -69.981 },
    ]));

  it('of a grid is read', () =>
    expect(read(exampleUnder('Grids and datums')).sites).toEqual([
      { id: 'Ford', lat: expect.closeTo(51.754046, 4), lon: expect.closeTo(-1.259236, 4) },
    ]));
});
