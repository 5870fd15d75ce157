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

const WGS84 = 'DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]]';
const BESSEL = 'SPHEROID["Bessel_1841",6377397.155,299.1528128]';
const prj = (projection, parameters, datum = WGS84, name = 'Grid') =>
  `PROJCS["${name}",GEOGCS["GCS",${datum},PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["${projection}"],${Object.entries(
    parameters,
  )
    .map(([key, value]) => `PARAMETER["${key}",${value}],`)
    .join('')}UNIT["Meter",1.0]]`;
const KROVAK = {
  Pseudo_Standard_Parallel_1: 78.5,
  Scale_Factor: 0.9999,
  Azimuth: 30.28813975277778,
  Longitude_Of_Center: 24.83333333333333,
  Latitude_Of_Center: 49.5,
  Y_Scale: 1,
};
const SWISS = `PROJCRS["Swiss",BASEGEOGCRS["CH1903+",DATUM["CH1903+",ELLIPSOID["Bessel 1841",6377397.155,299.1528128]]],
  CONVERSION["Oblique",METHOD["Hotine Oblique Mercator (variant B)"],
    PARAMETER["Latitude of projection centre",46.9524055555556],PARAMETER["Longitude of projection centre",7.43958333333333],
    PARAMETER["Azimuth of initial line",100,ANGLEUNIT["grad",0.015707963267949]],PARAMETER["Angle from Rectified to Skew Grid",90],
    PARAMETER["Easting at projection centre",2600,LENGTHUNIT["kilometre",1000]],PARAMETER["Northing at projection centre",1200000]],
  CS[Cartesian,2],AXIS["(E)",east],AXIS["(N)",north],LENGTHUNIT["metre",1]]`;

describe('well-known text with no code', () => {
  // The positions are GDAL's, for the same numbers in the system that the text stands for.
  it.each([
    [
      'about the North Pole',
      prj('Stereographic_North_Pole', { Central_Meridian: -45, Standard_Parallel_1: 70 }),
      -220000,
      -2500000,
      67.128947,
      -50.029074,
    ],
    [
      'about the South Pole',
      prj('Stereographic_South_Pole', { Standard_Parallel_1: -71 }),
      340000,
      -1370000,
      -77.06153,
      166.062203,
    ],
    [
      'with a skew grid',
      prj('Rectified_Skew_Orthomorphic_Natural_Origin', {
        False_Easting: 804671,
        Scale_Factor: 0.99984,
        Azimuth: -36.97420353333,
        Longitude_Of_Center: 102.25,
        Latitude_Of_Center: 4,
        XY_Plane_Rotation: -36.86989764584402,
      }),
      410000,
      340000,
      3.072171,
      101.686401,
    ],
    [
      'turned to count east',
      prj('Krovak', { ...KROVAK, X_Scale: -1, XY_Plane_Rotation: 90 }, `DATUM["D_S_JTSK",${BESSEL}]`),
      -743000,
      -1043000,
      50.087347,
      14.418594,
    ],
    [
      'that counts south and west',
      prj('Krovak', { ...KROVAK, X_Scale: 1, XY_Plane_Rotation: 0 }, `DATUM["D_S_JTSK",${BESSEL}]`),
      1043000,
      743000,
      50.087347,
      14.418594,
    ],
    [
      'with a negative scale',
      prj('Transverse_Mercator', { Central_Meridian: 29, Scale_Factor: -1 }),
      90000,
      2900000,
      -26.206275,
      28.099502,
    ],
    [
      'that only its name shows to be Web Mercator',
      prj('Mercator', { standard_parallel_1: 0 }, WGS84, 'WGS_84_Pseudo_Mercator'),
      556000,
      8400000,
      60.001177,
      4.994633,
    ],
    ['that is true Mercator', prj('Mercator', { standard_parallel_1: 0 }), 556000, 8400000, 60.167398, 4.994633],
    ['with an implied parallel', prj('Behrmann', { Central_Meridian: 0 }), 500000, 5000000, 43.049193, 5.182084],
    [
      'followed by its heights',
      `${prj('Stereographic_South_Pole', { Standard_Parallel_1: -71 })},VERTCS["H",PARAMETER["Direction",1.0],UNIT["Foot",0.3048]]`,
      340000,
      -1370000,
      -77.06153,
      166.062203,
    ],
    ['in the newer form', SWISS, 2683000, 1248000, 47.377607, 8.53769],
  ])('%s agrees with GDAL to 10 m', (_, text, x, y, lat, lon) =>
    expect(geodesicMetres(parseSystem(text).toLatLon(x, y), { lat, lon })).toBeLessThan(10),
  );

  it.each([
    ['its projection, "Plate Carree", is not supported', prj('Plate_Carree', {})],
    ['its parameter "Rotation"', prj('Transverse_Mercator', { Rotation: 12 })],
    ['its parameter "Scale Factor"', prj('Cassini', { Scale_Factor: 1.0002 })],
    ['its parameter "Auxiliary Sphere Type"', prj('Mercator_Auxiliary_Sphere', { Auxiliary_Sphere_Type: 2 })],
    ['this form of "Krovak"', prj('Krovak', { ...KROVAK, Azimuth: 40 })],
    ['directions of its axes', SWISS.replace('east]', 'west]')],
    ['not the Earth’s', prj('Mercator', {}, 'DATUM["D_Moon",SPHEROID["Moon",1737400,0]]')],
    ['neither degrees nor grads', `GEOGCS["Radians",${WGS84},UNIT["Radian",1]]`],
    ['neither a map’s grid', `GEOCCS["Centred",${WGS84},UNIT["Meter",1]]`],
    ['its text is damaged', prj('Mercator', {}).slice(0, -9)],
    ['its text is damaged', prj('Mercator', { False_Easting: '5OO' })],
    ['its text is damaged', 'A['.repeat(9000)],
  ])('is refused: %s', (message, text) => expect(() => parseSystem(text)).toThrow(message));

  it('takes no shift from a datum of the same name on another ellipsoid', () => {
    const datum = 'DATUM["D_Amersfoort",SPHEROID["Clarke_1880",6378249.145,293.465]]';
    expect(parseSystem(prj('Mercator', {}, datum)).datum).toBe('unknown');
  });
});

describe('a code', () => {
  it.each([
    [4087, 'programs disagree'],
    [31300, 'not a known'],
  ])('%i, which programs place differently, is refused', (code, message) =>
    expect(() => parseSystem(`EPSG:${code}`)).toThrow(message),
  );

  it.each([
    [25833, 'modern'],
    [27700, 'shifted'],
    [3168, 'shifted'],
    [6991, 'shifted'],
    [21417, 'rough'],
    [4120, 'unknown'],
  ])('%i has a datum that is %s', (code, datum) => expect(parseSystem(`EPSG:${code}`).datum).toBe(datum));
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
    ['united kingdom', 27700],
    ['france', 2154],
    ['switzerland', 2056],
    ['netherlands rd new', 28992],
  ])('is searched for "%s"', (typed, code) => expect(searchSystems(typed)[0].code).toBe(code));
});
