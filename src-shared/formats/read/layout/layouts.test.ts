import { describe, expect, it } from 'vitest';
import { read, said } from '../test-support';

const rounded = (degrees) => Number(degrees.toFixed(6));
const sitesIn = (...lines) => read(lines.join('\n')).sites.map(({ id, lat, lon }) => [id, rounded(lat), rounded(lon)]);

describe('the first row of data', () => {
  it('is kept when its hemispheres could pass for the headers of a northing and an easting', () => {
    const text = "Station,Latitude,Longitude,Rate (B/s)\nReef,60°27.0'N,5°06.0'E,7\nPier,60°24.0'N,5°18.0'E,9";
    expect(read(text).sites).toEqual([
      { id: 'Reef', lat: 60.45, lon: 5.1, rate: 7 },
      { id: 'Pier', lat: 60.4, lon: 5.3, rate: 9 },
    ]);
  });

  it('is kept in a list with no header', () => {
    expect(sitesIn('M1,58.25 N,10.5 E', 'M2,58.5 N,10.75 E', 'M3,58.75 N,11.25 E')).toEqual([
      ['M1', 58.25, 10.5],
      ['M2', 58.5, 10.75],
      ['M3', 58.75, 11.25],
    ]);
  });

  it.each([
    ['name,lat,lon\nA,6O.41,5.31\nB,60.42,5.32\nC,60.43,5.33', /line 2.*6O\.41/i],
    ["name,lat,lon\nA,60°72.0'N,5°06.0'E\nB,60°24.0'N,5°18.0'E\nC,60°25.0'N,5°19.0'E", /line 2.*60°72/i],
    ['A,60.4l,5.31\nB,60.42,5.32\nC,60.43,5.33', /line 1.*60\.4l/i],
  ])('is reported, and not skipped, when it has a slip: %j', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  it('is kept when each position is followed by another spelling of it', () => {
    expect(
      sitesIn(
        '# ID | NAME | LOCATION',
        `71|Sound|41.500 N 70.250 W (41°30'0" N 70°15'0" W)`,
        `72|Ledge|41.750 N 70.500 W (41°45'0" N 70°30'0" W)`,
      ),
    ).toEqual([
      ['71', 41.5, -70.25],
      ['72', 41.75, -70.5],
    ]);
  });
});

describe('a list with no header', () => {
  it('has ids, and not latitudes, in S0012 if better ones follow', () => {
    expect(sitesIn('S0012 51 30.0 N 1 15.0 W', 'S0013 51 45.0 N 1 30.0 W')).toEqual([
      ['S0012', 51.5, -1.25],
      ['S0013', 51.75, -1.5],
    ]);
    expect(sitesIn('A,S4630,W00715', 'B,S4645,W00730')[0]).toEqual(['A', -46.5, -7.25]);
  });
});

describe('columns between spaces', () => {
  it('keep a name whole when names are set to the right, and their spaces line up by chance', () => {
    expect(
      sitesIn(
        '         name     lat      lon',
        '0   Red Butte  44.101  -69.912',
        '1  Mill Creek  44.201  -69.981',
        '2         Elk  44.401  -69.951',
      ).map(([id]) => id),
    ).toEqual(['Red Butte', 'Mill Creek', 'Elk']);
  });

  it('do not shift at a value that fills its column', () => {
    expect(
      sitesIn(
        'KX001   6.2500  -55.1250    3.0    BLACK CREEK',
        'KX002 -12.5000  -55.2500   41.0    FALLS 3 SW',
        'KX003   5.7500 -155.5000 1100.0    RIDGE',
      ),
    ).toEqual([
      ['KX001', 6.25, -55.125],
      ['KX002', -12.5, -55.25],
      ['KX003', 5.75, -155.5],
    ]);
  });

  it.each([[[]], [['ID    LAT     LON      NAME']]])('may run together at a minus sign, under %j', (header) => {
    expect(
      sitesIn(
        ...header,
        'K0001 14.2500-170.5000 WEST BAY',
        'K0002-14.5000-170.7500 PASS',
        'K0003 14.7500 170.2500 REEF',
      ),
    ).toEqual([
      ['K0001', 14.25, -170.5],
      ['K0002', -14.5, -170.75],
      ['K0003', 14.75, 170.25],
    ]);
  });

  it('do not shift at a blank cell', () => {
    expect(
      sitesIn(
        'Name        Tag   Lat     Lon      Depth',
        'Gull Rock   501   43.25   -65.125  30',
        'Seal Bank         43.5    -65.25   22',
        'Spit        503   43.75   -65.5',
      ),
    ).toEqual([
      ['Gull Rock', 43.25, -65.125],
      ['Seal Bank', 43.5, -65.25],
      ['Spit', 43.75, -65.5],
    ]);
  });

  it('are read when a name runs up to the next column', () => {
    expect(
      sitesIn(
        'KXM0001  13.1250  -59.5000   50.0    EAST POINT LIGHT STATION 1950 1999   1200',
        'KXM0002  13.2500  -59.6250  112.0    HILL (OLD)               1961 2020  30021',
      ),
    ).toEqual([
      ['KXM0001', 13.125, -59.5],
      ['KXM0002', 13.25, -59.625],
    ]);
  });

  it('may be parted by one space in places and by more in others, under a row of units', () => {
    expect(
      sitesIn(
        '#STN     LAT      LON  YYYY MM DD WVHT',
        '#text    deg      deg   yr mo day    m',
        'W2201  12.000  -23.000 2027 01 09  1.5',
        'W2202  12.500  -23.250 2027 01 09   MM',
      ),
    ).toEqual([
      ['W2201', 12, -23],
      ['W2202', 12.5, -23.25],
    ]);
  });

  it('are refused, by line, when a missing value could be any of them', () => {
    expect(() => read('name tag lat lon depth\nA 1 43.25 -65.1 30\nB 43.5 -65.2 22\nC 3 43.7 -65.3 9')).toThrow(
      /Line 3 has 4 values between spaces.*5 columns/,
    );
  });

  it('are limited in number', () => {
    expect(() => read(`id lat lon${' x'.repeat(20_000)}\nA 1.5 2.5`)).toThrow('more than 16,384 columns');
  });
});

it.each([
  '名称,緯度(度),緯度(分),経度(度),経度(分)',
  'Name,Breite Grad,Breite Minuten,Länge Grad,Länge Minuten',
  'Nombre,Latitud grados,minutos,Longitud grados,minutos',
])('minutes in a column of their own are read under %s', (header) => {
  expect(sitesIn(header, 'A,45,30.0,141,45.0')).toEqual([['A', 45.5, 141.75]]);
});

it('says what it skipped above and below a table', () => {
  const text = 'Moorings, spring\n\nname,lat,lon\nA,60.41,5.31\nB,60.42,5.32\n\nChecked against the chart';
  expect(read(text).sites).toHaveLength(2);
  expect(said(text)).toMatch(/1 line above the table.*Moorings.*1 line below the table.*Checked/s);
});

describe('Garmin text', () => {
  const lines = (datum) => [
    "Grid\tLat/Lon hddd°mm.mmm'",
    `Datum\t${datum}`,
    '',
    'Header\tName\tDescription\tType\tPosition\tAltitude',
    '',
    'Waypoint\t014\tHide\tUser Waypoint\tS33 45.000 E18 30.000\t12 m',
    'Waypoint\t015\t\tUser Waypoint\tS33 48.000 E18 36.000',
    '',
    'Header\tName\tStart Time\tLength',
    '',
    'Track\tMorning\t3/1/2027\t4.1 km',
    'Trackpoint\tS33 46.000 E18 31.000',
  ];

  it('gives its waypoints, and says what else it has', () => {
    expect(sitesIn(...lines('WGS 84'))).toEqual([
      ['014', -33.75, 18.5],
      ['015', -33.8, 18.6],
    ]);
    expect(said(lines('WGS 84').join('\n'))).toContain('Skipped 1 track');
    expect(said(lines('WGS 84').join('\n'))).not.toContain('hundreds of metres');
  });

  it('gets a warning for an old datum', () => {
    expect(said(lines('European 1950').join('\n'))).toContain('names the datum "European 1950"');
  });
});
