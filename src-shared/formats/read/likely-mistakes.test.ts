import { describe, expect, it } from 'vitest';
import { readMatrix } from './matrix';
import { read, said } from './test-support';

const CLUSTER = 'id,lat,lon\nA,47.10,8.10\nB,47.11,8.12\nC,47.12,8.10\nD,47.10,8.13\nE,47.13,8.11';

describe('one id at two positions', () => {
  it('gets a warning with the distance if they are far apart', () => {
    expect(said(`${CLUSTER}\nC,47.62,8.10`)).toMatch(/may be mistyped.*"C" \(5[56](\.\d)? km apart\)/);
  });

  it('gets none if the station was only moved', () =>
    expect(said(`${CLUSTER}\nC,47.121,8.10`)).not.toContain('mistyped'));
});

describe('a site far from all the others', () => {
  it('is named, with its distance', () => {
    expect(said(`${CLUSTER}\nF,48.11,8.11`)).toMatch(/far from the rest.*"F" \(11\d km away\)/);
  });

  it('is not a second group of sites', () => {
    expect(said(`${CLUSTER}\nF,48.11,8.11\nG,48.12,8.11\nH,48.11,8.13`)).toBe('');
  });
});

describe('a distance far below the straight line', () => {
  const { sites } = read('id,lat,lon\nA,0,1\nB,0,1.1\nC,0,1.2\nD,0,1.2001');
  const warningsFor = (km) =>
    readMatrix(Buffer.from(`km,A,B,C,D\nA,0,12,${km},24\nB,,0,12,12\nC,,,0,0\nD,,,,0`), sites).warnings.map(
      ({ message }) => message,
    );

  it.each([0, 2.4])('of %d km names its two places, and not those that are neighbours', (km) => {
    expect(warningsFor(km)).toEqual([
      expect.stringMatching(/^Check 1 distance far below.*"A" to "C".*22(\.\d)? km apart/),
    ]);
  });

  it('is not one that is merely direct', () => expect(warningsFor(22)).toEqual([]));
});
