import { describe, expect, it } from 'vitest';
import { inspectFile } from './read';
import { bytesOf, read, said } from './test-support';

const OXFORD = { lat: expect.closeTo(51.754046, 4), lon: expect.closeTo(-1.259236, 4) };

describe('a national grid', () => {
  it.each([
    ['the operator', 'id,E,N\nA,451230,206410', { crs: 'EPSG:27700' }],
    ['the operator, for one column', 'id,WKT\nA,POINT (451230 206410)', { crs: '27700' }],
    ['a column', 'id,Easting,Northing,CRS\nA,451230,206410,EPSG:27700'],
    ['a column of bare codes', 'id,X,Y,SRID\nA,451230,206410,27700'],
    ['a column of names', 'id,X,Y,Coordinate system\nA,451230,206410,British National Grid'],
    ['a cell', 'id,geom\nA,SRID=27700;POINT(451230 206410)'],
    ['a header', 'id,Easting (EPSG:27700),Northing (EPSG:27700)\nA,"451,230","206,410"'],
    ['a header’s suffix', 'id,X_BNG,Y_BNG\nA,451230,206410'],
    [
      'GeoJSON',
      '{"crs":{"properties":{"name":"urn:ogc:def:crs:EPSG:6.3:27700"}},"features":[{"geometry":{"type":"Point","coordinates":[451230,206410]}}]}',
    ],
  ])('is named by %s', (_, text, options) => expect(read(text, options).sites).toMatchObject([OXFORD]));

  it('is never taken for UTM when nothing names it', () => {
    const { fault } = inspectFile(bytesOf('id,Easting,Northing\nA,451230,206410'));
    expect(fault).toEqual({ message: expect.not.stringContaining('UTM'), remedy: 'crs' });
  });

  it('may differ from row to row, but no row may leave it open', () => {
    const text = 'id,X,Y,EPSG\nA,451230,206410,27700\nB,500000,0,32633\n';
    expect(read(text).sites).toMatchObject([OXFORD, { lat: 0, lon: 15 }]);
    expect(() => read(`${text}C,451230,206410,`)).toThrow('Line 4, column "EPSG"');
    expect(() => read(`${text}C,451230,206410,99999`)).toThrow('Line 4, column "EPSG": "EPSG:99999" is not a known');
  });

  it('has X for the northing if only that puts the sites in its area', () => {
    const text = 'id,X,Y\nA,5540279,3500000';
    expect(read(text, { crs: 'EPSG:31467' }).sites).toMatchObject([
      { lat: expect.closeTo(50, 2), lon: expect.closeTo(9, 2) },
    ]);
    expect(said(text, { crs: 'EPSG:31467' })).toContain('read as the northing');
    expect(said('id,X,Y\nA,451230,206410', { crs: 'EPSG:27700' })).toContain('read as the easting');
  });

  it('is doubted if the sites lie outside its area', () =>
    expect(said('id,E,N\nA,451230,206410', { crs: 'EPSG:2056' })).toContain('outside the area of "CH1903+ / LV95'));

  it('is not used for degrees, unless it is an old datum in degrees', () => {
    const text = 'id,lat,lon\nA,51.753575,-1.257715';
    expect(read(text, { crs: 'EPSG:27700' }).sites).toEqual([{ id: 'A', lat: 51.753575, lon: -1.257715 }]);
    expect(said(text, { crs: 'EPSG:27700' })).toContain('was not used');
    expect(read(text, { crs: 'EPSG:4277' }).sites).toMatchObject([OXFORD]);
  });
});
