import { describe, expect, it } from 'vitest';
import { read, said } from '../test-support';

const positionIn = (text) => read(text).sites.map(({ lat, lon }) => [lat, lon])[0];
const under = (lat, lon, values = '31.5;70.25') => `Site;${lat};${lon}\nA;${values}`;

describe('a hemisphere in the header', () => {
  it.each([
    ['Latitud Sur', 'Longitud Oeste', [-31.5, -70.25]],
    ['Latitude Sul', 'Longitude Leste', [-31.5, 70.25]],
    ['Latitude nord', 'Longitude ouest', [31.5, -70.25]],
    ['Südliche Breite', 'Westliche Länge', [-31.5, -70.25]],
    ['Lat (°S)', 'Lon (°W)', [-31.5, -70.25]],
    ['lat_S', 'lon_E', [-31.5, 70.25]],
    ['LatN', 'LongW', [31.5, -70.25]],
    ['Latitud (S)', 'Longitud (O)', [-31.5, -70.25]],
    ['Breite (N)', 'Länge (O)', [31.5, 70.25]],
    ['南緯', '西経', [-31.5, -70.25]],
    ['Latitude', 'Longitude (positive west)', [31.5, -70.25]],
    ['Latitude', 'Longitude (+W)', [31.5, -70.25]],
    ['Latitude (south negative)', 'Longitude (negative for west)', [31.5, 70.25]],
    ['Lat (+N/-S)', 'Lon (+E/-W)', [31.5, 70.25]],
    ['Latitude (N/S)', 'Longitude (E/W)', [31.5, 70.25]],
  ])('%s and %s give %j', (lat, lon, position) => expect(positionIn(under(lat, lon))).toEqual(position));

  it('is remarked on', () => {
    expect(said(under('Latitud Sur', 'Longitud Oeste'))).toMatch(/Latitud Sur.*read as south.*Oeste.*read as west/s);
  });

  it('is not applied twice to numbers that have their signs, or their own letters', () => {
    expect(positionIn(under('Latitud Sur', 'Longitud Oeste', '-31.5;-70.25'))).toEqual([-31.5, -70.25]);
    expect(positionIn(under('Latitud Sur', 'Longitud Oeste', '31.5 S;70.25 W'))).toEqual([-31.5, -70.25]);
  });

  it('reverses every sign where west is said to be positive', () => {
    expect(positionIn(under('Lat', 'Lon (west positive)', '51.5;-0.25'))).toEqual([51.5, 0.25]);
  });

  it('is refused if it is an O in no known language', () => {
    expect(() => read(under('Lat (N)', 'Lon (O)'))).toThrow(/has an O.*write E or W/);
  });
});

it.each([
  ['a row of units', 'Site,Lat,Lon\n,°S,°W\nA,31.5,70.25', [-31.5, -70.25]],
  ['a row of words', 'Site,Lat,Lon\n,north,west\nA,31.5,70.25', [31.5, -70.25]],
  ['the header of one column for both', 'Site;Position (°S, °W)\nA;31.5, 70.25', [-31.5, -70.25]],
  ['a title', 'Longitudes are positive west\n\nSite,Lat,Lon\nA,31.5,70.25', [31.5, -70.25]],
  [
    'no title that only names a region',
    'West coast latitudes and longitudes\n\nSite,Lat,Lon\nA,31.5,70.25',
    [31.5, 70.25],
  ],
])('a hemisphere may come from %s', (_, text, position) => expect(positionIn(text)).toEqual(position));
