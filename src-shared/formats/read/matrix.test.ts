import { describe, expect, it } from 'vitest';
import { readMatrix } from './matrix';

const read = (text, ids = ['A', 'B', 'C'], options?) =>
  readMatrix(
    Buffer.from(text),
    ids.map((id) => ({ id, lat: 0, lon: 0 })),
    options,
  );
const WANTED = [
  [0, 1500, 2000],
  [1500, 0, 3000],
  [2000, 3000, 0],
];

describe('readMatrix', () => {
  it.each([
    ['m', [expect.stringContaining('about 920 times shorter than the straight lines')]],
    ['km', []],
  ])('12 %s between places 11 km apart gives the warnings %j', (unit, expected) => {
    const places = [
      { id: 'A', lat: 0, lon: 0 },
      { id: 'B', lat: 0.1, lon: 0 },
    ];
    const { warnings } = readMatrix(Buffer.from(`${unit},A,B\nA,0,12\nB,12,0`), places);
    expect(warnings.map(({ message }) => message)).toEqual(expected);
  });

  it('a misspelt name is given beside the place that it leaves out', () => {
    expect(() => read('km,A,B,Cc\nA,0,1,2\nB,1,0,3\nCc,2,3,0')).toThrow('no distances for "C". It names "Cc"');
  });

  it.each(
    Object.entries({
      'a grid': ',A,B,C\nA,0,1500,2000\nB,1500,0,3000\nC,2000,3000,0',
      'another order, with a unit in the corner': 'km;C;A;B\nB;3;1,5;-\nA;2;-;1,5\nC;-;2;3',
      'a triangle under a title': 'Road distances (km)\n\n,A,B,C\nA,,,\nB,1.5,,\nC,2,3,',
      'no corner, as R writes': '"A" "B" "C"\n"A" 0 1500 2000\n"B" 1500 0 3000\n"C" 2000 3000 0',
      'units in the cells': ',A,B,C\nA,0,1.5 km,2000 m\nB,,0,3 km\nC,,,0',
      'a place that the mission lacks': ',A,B,X,C\nA,0,1500,1,2000\nB,1500,0,1,3000\nX,1,1,0,1\nC,2000,3000,1,0',
      'numbers alone': '0,1500,2000\n1500,0,3000\n2000,3000,0',
      'a list of pairs': 'from,to,minutes,distance_km\nA,B,9,1.5\nC,A,9,2\nB,C,9,3',
      'a list of pairs with no header': 'A,B,1500\nA,C,2000\nB,C,3000',
    }),
  )('reads %s', (_, text) => expect(read(text).distances).toEqual(WANTED));

  it('tells numeric ids from distances', () => {
    const ids = ['0', '1', '2'];
    expect(read(',2,1,0\n2,0,3000,2000\n1,3000,0,1500\n0,2000,1500,0', ids).distances).toEqual(WANTED);
    expect(read('0,1,1500\n0,2,2000\n1,2,3000', ids).distances).toEqual(WANTED);
    expect(read('0,1,2\n1,0,1\n2,1,0', ids).distances).toEqual([
      [0, 1, 2],
      [1, 0, 1],
      [2, 1, 0],
    ]);
  });

  it('takes the longer of two directions, and says so', () => {
    expect(read('m,A,B\nA,0,5\nB,7,0', ['A', 'B'])).toMatchObject({
      distances: [
        [0, 7],
        [7, 0],
      ],
      warnings: [{ message: expect.stringContaining('"A" to "B"') }],
    });
  });

  it('takes a chosen unit and decimal mark', () => {
    expect(read(';A;B\nA;0;1,250\nB;1,250;0', ['A', 'B'], { unit: 'km', decimal: 'comma' }).distances[0][1]).toBe(1250);
  });

  it.each([
    [',A,B\nA,0,1\nB,1,0', 'no distances for "C"'],
    ['A,B,1\nB,C,1', 'no distance from "A" to "C"'],
    [',A,B,C\nA,0,far,2\nB,1,0,3\nC,2,3,0', 'Line 2, column 3: "far"'],
    [',A,B,C\nA,0,-1,2\nB,1,0,3\nC,2,3,0', 'negative'],
    [',A,B,C\nA,5,1,2\nB,1,0,3\nC,2,3,0', 'from itself'],
    [';A;B;C\nA;0;1,250;2\nB;;0;3\nC;;;0', '1250 or 1.250'],
    ['A,B,1\nA,B,2\nA,C,1\nB,C,1', 'already has another distance'],
    ['0,1\n1,0', 'needs 3 rows of 3'],
  ])('refuses %j', (text, message) => expect(() => read(text)).toThrow(message));
});
