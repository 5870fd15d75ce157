import { describe, expect, it } from 'vitest';
import { inspectFile } from './read';
import { read, said } from './test-support';

const fault = (text, options?) => inspectFile(Buffer.from(text), options).fault;

const CLEAN = [
  { id: 'Pier', lat: 46.25, lon: -7.5 },
  { id: 'Reef', lat: -0.5, lon: 8.125 },
];
const ROWS = 'Pier,46.25,-7.5\nReef,-0.5,8.125\n';

describe('a list as people save it gives the same sites as a clean one', () => {
  it.each([
    'name,lat,lon',
    ' Station , Latitude , Longitude ',
    '#site_id,deploy_lat,stn_long',
    '# id,ylat,xlong',
    'Label,decimalLatitude,decimalLongitude',
    'ID,Y,X',
    'Site Code,Lat (°N),Long (°E)',
    'NAME,POINT_Y,POINT_X',
    'Standort,Breitengrad,Längengrad',
    'Название,Широта,Долгота',
    'sitename,LATDD,LONDD',
    'Nombre,Latitud,Longitud',
    'name,Latitude (deg),Longitude (deg)',
    'name,gps.lat,gps.lng',
    'name,Latitude (N/S),Longitude (E/W)',
    'name,Lat (d m s),Lon (d m s)',
  ])('with the header %s', (header) => expect(read(`${header}\n${ROWS}`).sites).toEqual(CLEAN));

  it.each(
    Object.entries({
      'semicolons and decimal commas': 'name;lat;lon\nPier;46,25;-7,5\nReef;-0,5;8,125',
      'quoted decimal commas': 'name,lat,lon\nPier,"46,25","-7,5"\nReef,"-0,5","8,125"',
      'a sep= line': 'sep=|\nname|lat|lon\nPier|46,25|-7,5\nReef|-0,5|8,125',
      'a title that names the columns': `Stations, latitude, longitude\nExported,2026-03-01\n\nname,lat,lon\n${ROWS}`,
      'a title of numbers': `Survey,2026,3\nname,lat,lon\n${ROWS}`,
      'details above that give one position': `Latitude,46\nLongitude,7\n\nname,lat,lon\n${ROWS}`,
      'a row of units': `name,lat,lon\n,degrees_north,degrees_east\n${ROWS}`,
      'group names above': `Station,Position,\n,Lat,Lon\n${ROWS}`,
      'comments, a repeated header and totals':
        'name,lat,lon\n# north, mostly, checked\nPier,46.25,-7.5\nname,lat,lon\nReef,-0.5,8.125\nTotal,45.75,0.625',
      'an empty first column and trailing separators': ',name,lat,lon,,\n,Pier,46.25,-7.5,,\n,,,,,\n,Reef,-0.5,8.125,,',
      'a footnote': `name,lat,lon\n${ROWS}Source: harbour survey, spring, summer, autumn`,
      'years for headers': 'name,lat,lon,2025,2026\nPier,46.25,-7.5,1,2\nReef,-0.5,8.125,3,4',
      'seconds marks inside quotes': `name,lat,lon\nPier,"46°15'00"N","7°30'00"W"\nReef,"0Â°30'00""S","8°07'30"E"`,
      'a fill value for a missing position': `name,lat,lon\n${ROWS}Lost,-999,-999.0`,
      'a new receiver at each deployment':
        'receiver_id,station,lat,lon\n7,Pier,46.25,-7.5\n8,Pier,46.25,-7.5\n9,Reef,-0.5,8.125',
      'a row of column widths':
        'agency\tsite_no\tdec_lat_va\tdec_long_va\n5s\t15s\t16s\t16s\nX\tPier\t46.25\t-7.5\nX\tReef\t-0.5\t8.125',
      'single spaces': 'name lat lon\nPier 46.25 -7.5\nReef -0.5 8.125',
      'aligned columns': 'site name   lat      lon\nPier        46 15 N  7 30 W\nReef        0 30 S   8 07.5 E',
      'a Markdown table':
        '```\n| name | lat | lon |\n|---|--:|:--|\n| Pier | 46.25 | -7.5 |\n| Reef | -0.5 | 8.125 |\n```',
      'whole lines in quotes': '"name,lat,lon"\n"Pier,46.25,-7.5"\n"""Reef"",-0.5,8.125"',
      'no header': ROWS,
      'no header, and longitude first': 'Pier\t7.5W\t46.25N\nReef\t8.125E\t0.5S',
      'headers in an unknown language': 'Jina,Kaskazini,Mashariki\nPier,46.2500,-7.5000\nReef,-0.5000,8.1250',
      'one column for both': 'name,Coordinates\nPier,"46.25, -7.5"\nReef,0°30′S 8°07.5′E',
      'one column, longitude first': 'name;lon,lat\nPier;-7.5,46.25\nReef;8.125,-0.5',
      WKT: 'WKT,name\nPOINT (-7.5 46.25),Pier\nPOINT (8.125 -0.5),Reef',
      'degrees, minutes and hemispheres apart':
        'name,lat_deg,lat_min,N/S,lon_deg,lon_min,lon_sec,E/W\nPier,46,15,N,7,30,0,W\nReef,0,30,S,8,7,30,E',
      'parts under merged headers': 'name,Latitude,,Longitude,\n,deg,min,deg,min\nPier,46,15,-7,30\nReef,-0,30,8,7.5',
      'hemisphere columns, as cameras write them':
        'name,GPSLatitudeRef,GPSLatitude,GPSLongitudeRef,GPSLongitude\nPier,N,46.25,W,7.5\nReef,S,0.5,E,8.125',
      'seconds marks left unquoted': `name,lat,lon\nPier,46°15'00"N,7°30'00"W\nReef,0°30'00"S,8°07'30"E`,
      'columns that only look like coordinates':
        'name,long_name,lat_error,lat,lon,Active\nPier,x,0.1,46.25,-7.5,N\nReef,y,0.1,-0.5,8.125,N',
      'degrees beside a grid':
        'name,Easting,Northing,Lat,Lon\nPier,600000,5000000,46.25,-7.5\nReef,600000,5000001,-0.5,8.125',
      'a code beside a longer name':
        'Name,Network Code,Code,lat,lon\nOld pier,XX,Pier,46.25,-7.5\nOuter reef,XX,Reef,-0.5,8.125',
      'a row counter beside a name': 'FID,Name,lat,lon\n1,Pier,46.25,-7.5\n2,Reef,-0.5,8.125',
      'columns that only look like traffic':
        'name,lat,lon,Sample rate,Rate (Hz),Level,Storage,Battery capacity\nPier,46.25,-7.5,100,1,3,SD card,9\nReef,-0.5,8.125,50,1,2,none,9',
    }),
  )('with %s', (_, text) => expect(read(text).sites).toEqual(CLEAN));

  it('keeps ids as text', () => {
    const ids = read(
      `id,lat,lon\n007,1,1\n1e3,2,2\n"=""008""",3,3\n'=1+2,4,4\n#5,5,5\nNA,6,6\n__proto__,7,7\n"Two\nlines",8,8\nE\u0301,9,9`,
    ).sites.map(({ id }) => id);
    expect(ids).toEqual(['007', '1e3', '008', '=1+2', '#5', 'NA', '__proto__', 'Two lines', 'É']);
  });

  it.each([',', '\t'])('keeps quotation marks that are part of a name, between %j', (mark) => {
    const text = 'id,lat,lon\n"Big" rock,1,1\nThe "Nose",2,2\n"Dock ""7"" east",3,3'.replaceAll(',', mark);
    expect(read(text).sites.map(({ id }) => id)).toEqual(['"Big" rock', 'The "Nose"', 'Dock "7" east']);
  });

  it('reads a header that says south or west', () => {
    expect(read('name,Lat (°S),Lon (°W)\nA,33.5,70.5').sites).toEqual([{ id: 'A', lat: -33.5, lon: -70.5 }]);
    expect(read('name,Lat (°S),Lon (°W)\nA,-33.5,-70.5').sites).toEqual([{ id: 'A', lat: -33.5, lon: -70.5 }]);
  });

  it('passes over a site column that many positions share', () => {
    expect(read('Site,Name,lat,lon\nBay,A,1,1\nBay,B,1,2\nBay,C,1,3\nBay,D,1,4').sites.map(({ id }) => id)).toEqual([
      'A',
      'B',
      'C',
      'D',
    ]);
  });
});

describe('units', () => {
  it.each([
    ['Rate (kB/s)', '1.5', { rate: 1500 }],
    ['rate_kbps', '8', { rate: 1000 }],
    ['Rate [kb/s]', '8', { rate: 1000 }],
    ['rate_MB_per_day', '86.4', { rate: 1000 }],
    ['rate_kB_s', '2', { rate: 2000 }],
    ['Daily data (MB)', '86.4', { rate: 1000 }],
    ['MB/day', '86.4', { rate: 1000 }],
    ['bytesPerSecond', '7', { rate: 7 }],
    ['Rate in kB/h', '36', { rate: 10 }],
    ['Rate (kB/s)', '5 B/s', { rate: 5 }],
    ['Data', '2 kB/s', { rate: 2000 }],
    ['Rate（KiB/s）', '1', { rate: 1024 }],
    ['inboundRate', '4', { inboundRate: 4 }],
    ['Inbound rate (kB/s)', '4', { inboundRate: 4000 }],
    ['Buffer size (GiB)', '2', { capacity: 2 ** 31 }],
    ['capacity', 'unlimited', {}],
    ['Overhead (min)', '1.5', { overhead: 90 }],
    ['overhead_s', '20', { overhead: 20 }],
    ['Buffer level (kB)', '3', { level: 3000 }],
    ['Link rate (kB/s)', '9', {}],
    ['m', '30', {}],
    ['rate', 'n/a', {}],
    ['rate,level', '1,1e-9', { rate: 1, level: 1e-9 }],
  ])('reads %s: %s', (header, cell, wanted) =>
    expect(read(`id,lat,lon,${header}\nA,1,2,${cell}`).sites).toEqual([{ id: 'A', lat: 1, lon: 2, ...wanted }]),
  );

  it('reads them from a row below the header', () => {
    expect(read('id,lat,lon,rate\n,,,kB/s\nA,1,2,3').sites[0].rate).toBe(3000);
    expect(read('id,lat,lon,rate\n,deg,deg,[kB/s]\nA,1,2,3').sites[0].rate).toBe(3000);
  });

  it('asks for the missing half of a unit', () => {
    const text = 'id,lat,lon,Rate (MB)\nA,1,2,86.4';
    expect(fault(text)).toMatchObject({ remedy: 'units' });
    expect(read(text, { units: { rate: 'MB/day' } }).sites[0].rate).toBe(1000);
  });

  it('settles 1,250 by the rest of the file, or asks', () => {
    expect(read('id;lat;lon;rate\nA;1,5;2;1,250').sites[0].rate).toBe(1.25);
    expect(read('id;lat;lon;rate\nA;1,5;2;1.250').sites[0].rate).toBe(1250);
    expect(read('id,lat,lon,rate\nA,1.5,2,"1,250"').sites[0].rate).toBe(1250);
    expect(read('id,lat,lon,rate\nA,1,2,1.250').sites[0].rate).toBe(1.25);
    expect(read('id;lat;lon;rate\nA;1.5;2;1,250\nB;1.6;2;0,5').sites[0].rate).toBe(1.25);
    const unsettled = 'id;lat;lon;rate\nA;1;2;1,250';
    expect(fault(unsettled)).toEqual({
      message: expect.stringMatching(/Line 2, column "rate".*1250 or 1.25/),
      remedy: 'decimal',
    });
    expect(['point', 'comma'].map((decimal) => read(unsettled, { decimal }).sites[0].rate)).toEqual([1250, 1.25]);
  });
});

describe('projected coordinates', () => {
  // The equator on a zone's central meridian, and a northing from the meridian arc to 45°.
  it.each([
    ['id,Easting,Northing\nA,500000,4982950.4', { utmZone: '33N' }, 45],
    ['id,X,Y\nA,"500,000","5,017,049.6"', { utmZone: 'EPSG:32733' }, -45],
    ['id,zone,easting,northing\nA,33T,500000,4982950.4', {}, 45],
    ['id,UTM zone,Hemisphere,UTM_E,UTM_N\nA,33,S,500000,5017049.6', {}, -45],
    ['id,zone,easting,northing\nA,33,500000,5017049.6', { utmZone: '33S' }, -45],
    ['id,Easting (UTM 33N),Northing (UTM 33N)\nA,500000,4982950.4', {}, 45],
    ['id,Y,X\nA,500000,4982950.4', { utmZone: '33N', swap: true }, 45],
    ['id,UTM-Zone,UTM-Ch,UTM-East,UTM-North\nA,33,T,500000,4982950.4', {}, 45],
    ['id,UTM\nA,33T 500000 4982950.4', {}, 45],
    ['id,MGRS\nA,33T WK 00000 82950', {}, 45],
  ])('reads %j', (text, options, lat) =>
    expect(read(text, options).sites).toEqual([{ id: 'A', lat: expect.closeTo(lat, 4), lon: expect.closeTo(15, 4) }]),
  );

  it('asks for the zone, or for its hemisphere', () => {
    expect(fault('id,X,Y\nA,500000,4982950')).toEqual({
      message: expect.stringContaining('projected'),
      remedy: 'crs',
    });
    expect(fault('id,zone,X,Y\nA,33,500000,4982950')).toEqual({
      message: expect.stringContaining('north or south'),
      remedy: 'utmZone',
    });
  });

  it('says how it read an S that could be a band or a hemisphere', () => {
    const text = 'id,zone,X,Y\nA,19S,500000,4000000';
    expect([read(text).sites[0].lat > 0, said(text)]).toEqual([true, expect.stringContaining('band S')]);
    expect(read(text, { utmZone: '19 south' }).sites[0].lat).toBeLessThan(-50);
  });
});

describe('nothing is dropped or guessed in silence', () => {
  it('merges repeats, and renames a second position', () => {
    const text = 'id,lat,lon,rate\nA,1,1,\nA,1.0,1.0,5\nA,2,2,6\nA (2),3,3,7\nA,2,2,8\n,4,4,9';
    expect(read(text).sites.map(({ id, rate }) => [id, rate])).toEqual([
      ['A', 5],
      ['A (3)', 6],
      ['A (2)', 7],
      ['Site 4', 9],
    ]);
    expect(said(text)).toMatch(/Merged.*2 sites[^]*disagree[^]*Renamed 1 site.*"A \(3\)"[^]*Made up ids/);
  });

  it.each([
    [
      `name,lat,lon\n${ROWS}Hut,,\nMast,n/a,3`,
      /Skipped 2 rows with no position: "Hut" \(line 4\) and "Mast" \(line 5\)/,
    ],
    [`name,lat,lon\n${ROWS}Lost,0,0`, /unknown position.*"Lost"/],
    ['name,lat,lon\nA,44,-63\nB,44.1,-63\nC,44,-63.1\nD,44.1,-63.1\nE,44.05,63.05', /wrong sign.*"E"/],
    ['name,lat,lon,datum\nA,44,-63,NAD27', /NAD27/],
    ['name,start_lat,start_lon,end_lat,end_lon\nA,1,2,3,4', /more than one position/],
    ['name,lat,lon,buffer_mb\nA,1,2,64', /"mb" was read as bits/],
    ['name,lat,lon,capacity\nA,1,2,32 GB\nB,1,3,32 gb', /"gb" was read as bits/],
    ['name,lat,lon,capacity (GB)\nA,1,2,32\nB,1,3,3.2e1 Gb', /"Gb" was read as bits/],
    ['name,lat,lon,rate\nA,1,2,64', /no unit/],
    ['name,lat,lon,Rate (Hz)\nA,1,2,64', /Did not take "Rate \(Hz\)"/],
    ['name,lat,lon,capacity\nA,1,2,0', /0 as unlimited/],
    ['name,lat,lon,rate\nA,1,2,3\nB,1,2', /fewer values.*line 3/],
    ['name,lat,lon,note\nA,1,2,muddy, steep', /past the last column/],
    [`name,lat,lon\n${ROWS}#Old,1,2`, /commented out.*"#Old"/],
    ['name,lat,lon,rate,level\nA,1,2,3,-0.4', /Did not take column "level"/],
    [ROWS, /Latitude was taken from column 2/],
  ])('warns about %j', (text, warning) => expect(said(text)).toMatch(warning));

  it.each([
    ['name,lat,lon\n\nA,north,2', /Line 3, column "lat": "north" is not a latitude/],
    ['name,lat,lon\nA,46 75,2', /"46 75" is not a latitude/],
    ['name,lat,lon\nA,146.5,2', /swapped/],
    ['name,lat,lon\nA,7E,46N', /is a longitude.*swapped/],
    ['name,lat,lon\nA,1,361', /column "lon": "361"/],
    ['name,lat,lon\nA,47,37,8,54', /Line 2 has 5 values, but the header has 3/],
    ['name,lat,lon,rate,note\nA,47.1,8.5,1,250,ok', /Line 2 has 6 values/],
    ['name,lat,lon,rate\nA,1,2,-5', /"-5" is negative/],
    ['name,lat,lon,rate\nA,1,2,#DIV/0!', /"#DIV\/0!" is not a rate/],
    ['name,lat,lon,overhead\nA,1,2,-5', /negative/],
    ['name,lat,depth\nA,1,2', /no column for the longitude.*"depth"/],
    ['name,temperature,humidity\nA,12.5,80.5', /no column for the latitude and longitude/],
    ['Name,Grid Ref\nA,TQ 30080 80987', /no column for the latitude.*"Grid Ref"/],
    ['name,lat,lon\n', /no sites/],
    ['name,lat,lon\nA,,', /has a position/],
    ['\n \n', /empty/],
  ])('refuses %j', (text, message) => expect(() => read(text)).toThrow(message));

  it('takes 20,000 sites, and no more', () => {
    const list = (count) => `id,lat,lon\n${Array.from({ length: count }, (_, at) => `S,1,${at / 1000}`).join('\n')}`;
    expect(read(list(20_000)).sites.at(-1).id).toBe('S (20000)');
    expect(() => read(list(20_001))).toThrow('more than 20,000 sites');
  });
});

describe('each guess can be changed', () => {
  it('takes columns by header or number, and none', () => {
    const text = 'name,Tag No,a,b,rate\nOld pier,Pier,46.25,-7.5,1\nOuter reef,Reef,-0.5,8.125,fast';
    expect(read(text, { columns: { id: 'tag_no', lat: '3', lon: 3, rate: null } }).sites).toEqual(CLEAN);
    expect(fault(text, { columns: { id: 'serial' } }).message).toContain('no column "serial"');
  });

  it('swaps, in two columns or in one', () => {
    expect(read('name,lat,lon\nA,174.5,-41', { swap: true }).sites).toEqual([{ id: 'A', lat: -41, lon: 174.5 }]);
    expect(read('name,position\nA,174.5 -41', { swap: true }).sites).toEqual([{ id: 'A', lat: -41, lon: 174.5 }]);
  });

  it('takes the header line and the separator', () => {
    expect(
      read('x\n1;2;3\nPier;46.25;-7.5\nReef;-0.5;8.125', {
        headerLine: 2,
        delimiter: 'semicolon',
        columns: { id: 0, lat: 1, lon: 2 },
      }).sites,
    ).toEqual(CLEAN);
  });

  it('keeps the guesses when it stops, so that they can be shown', () => {
    expect(inspectFile(Buffer.from('name;lat;lon\nA;174;1')).guesses).toMatchObject({
      delimiter: 'semicolon',
      headers: ['name', 'lat', 'lon'],
      columns: { id: 0, lat: 1, lon: 2 },
    });
  });
});
