import { describe, expect, it } from 'vitest';
import { geodesicMetres } from '../distance';
import { gridNamedIn, searchSystems } from './catalogue';
import { parseSystem } from './system';

describe('a coordinate system', () => {
  // The positions are GDAL's. These cover rotations, grid files, feet, grads, other meridians and axes that run backwards.
  it.each([
    [28992, 121000, 487000, 52.369826, 4.887971],
    [31370, 148000, 170000, 50.840408, 4.340357],
    [31467, 3500000, 5540279, 49.998847, 8.998955],
    [27572, 600000, 2428000, 48.850347, 2.336506],
    [2056, 2600000, 1200000, 46.951083, 7.438632],
    [5514, -743000, -1043000, 50.087347, 14.418594],
    [2053, 90000, 2900000, -26.206275, 28.099502],
    [2263, 984250, 200000, 40.71563, -74.0],
    [26717, 500000, 4400000, 39.751826, -80.9998],
    [25833, -32000, 6734000, 60.38967, 5.324734],
    [2393, 3385000, 6672000, 60.143499, 24.926823],
    [27200, 2660000, 5990000, -41.282928, 174.79094],
    [7405, 451230, 206410, 51.754046, -1.259236],
    [4807, 1, 50, 44.99998, 3.23659],
  ])('EPSG:%i agrees with GDAL to 10 m', (code, x, y, lat, lon) =>
    expect(geodesicMetres(parseSystem(`EPSG:${code}`).toLatLon(x, y), { lat, lon })).toBeLessThan(10),
  );

  const esri = (datum) =>
    `PROJCS["RD_New",GEOGCS["GCS_${datum}",DATUM["D_${datum}",SPHEROID["Bessel_1841",6377397.155,299.1528128]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Double_Stereographic"],PARAMETER["False_Easting",155000.0],PARAMETER["False_Northing",463000.0],PARAMETER["Central_Meridian",5.38763888888889],PARAMETER["Scale_Factor",0.9999079],PARAMETER["Latitude_Of_Origin",52.1561605555556],UNIT["Meter",1.0]]`;

  it.each(['Amersfoort', 'Some_Other_Name'])('in Esri’s text is shifted from its datum, %s', (datum) => {
    const [written, listed] = [esri(datum), 'EPSG:28992'].map((text) => parseSystem(text).toLatLon(121_000, 487_000));
    expect(geodesicMetres(written, listed)).toBeLessThan(1);
  });

  it('says when its datum is not known', () =>
    expect(parseSystem(esri('Some_Other_Name').replace('155000', '9000')).datum).toBe('unknown'));

  it('gives no position for numbers past its range', () =>
    expect(parseSystem('EPSG:27700').toLatLon(9e7, 9e7)).toBeUndefined());
});

describe('the catalogue', () => {
  it.each([
    ['Stations in UTM zone 31N (ED50)', 23031],
    ['Coordinates: SWEREF 99 TM', 3006],
    ['X_L93 Y_L93', 2154],
    ['GDA94 MGA55', 28355],
    ['Easting (OSGB36)', 27700],
    ['E LV95', 2056],
    ['Buoys off New York Long Island', undefined],
    ['Easting Northing', undefined],
    ['UTM zone 31N', undefined],
  ])('finds in "%s" the grid %s', (text, code) => expect(gridNamedIn(text)?.code).toBe(code));

  it.each([
    ['british national', 27700],
    ['epsg:2056', 2056],
    ['nztm', 2193],
    ['netherlands rd new', 28992],
  ])('is searched for "%s"', (typed, code) => expect(searchSystems(typed)[0].code).toBe(code));
});
