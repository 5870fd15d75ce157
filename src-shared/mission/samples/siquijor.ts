import { geodesicMetres } from '../../geo/distance';
import type { Mission, Site } from '../schema';
import { emptyMission } from './empty';

const VILLAGES: [id: string, lat: number, lon: number, megabytesSentADay: number, megabytesWantedADay: number][] = [
  ['Siquijor', 9.214, 123.515, 900, 1500],
  ['Larena', 9.249, 123.591, 600, 1200],
  ['Sandugan', 9.286, 123.6, 40, 120],
  ['Enrique Villanueva', 9.273, 123.647, 120, 400],
  ['Salagdoong', 9.212, 123.681, 30, 60],
  ['Maria', 9.196, 123.655, 160, 500],
  ['Lazi', 9.128, 123.634, 240, 700],
  ['Campalanas', 9.12, 123.58, 30, 90],
  ['San Juan', 9.159, 123.494, 320, 800],
  ['Paliton', 9.177, 123.464, 50, 150],
  ['Tambisan', 9.187, 123.458, 40, 120],
  ['Cantabon', 9.19, 123.565, 60, 200],
];

/** The coast road, and the roads over the hill. */
const ROADS = [
  [...VILLAGES.slice(0, -1).map(([id]) => id), 'Siquijor'],
  ['Siquijor', 'Cantabon', 'Lazi'],
  ['Cantabon', 'Larena', 'Maria'],
  ['Siquijor', 'San Juan'],
];

/** How much longer a road is taken to be than the straight line. */
const WINDING = 1.3;

const perDay = (megabytes: number): number => (megabytes * 1e6) / 86_400;

const sites: Site[] = VILLAGES.map(([id, lat, lon, sent, wanted]) => ({
  id,
  lat,
  lon,
  rate: perDay(sent),
  inboundRate: perDay(wanted),
  capacity: 128e6,
  overhead: 120,
}));

function roadDistances(): number[][] {
  const joined = (a: string, b: string): boolean =>
    ROADS.some((road) => road.some((id, step) => id === a && [road[step - 1], road[step + 1]].includes(b)));
  const direct = (a: Site, b: Site): number =>
    a === b || joined(a.id, b.id) ? Math.round((WINDING * geodesicMetres(a, b)) / 100) * 100 : Infinity;
  const metres = sites.map((a) => sites.map((b) => direct(a, b)));
  for (const via of sites.keys()) {
    for (const row of metres) {
      for (const to of sites.keys()) row[to] = Math.min(row[to], row[via] + metres[via][to]);
    }
  }
  return metres;
}

export const SIQUIJOR: Mission = {
  ...emptyMission('Siquijor village route', 'road'),
  sites,
  fleet: { count: 1, speed: 10, linkRate: 1_500_000, duplex: 'half', headroom: 0.1, medium: 'road' },
  distances: roadDistances(),
};
