import type { Mission } from '../schema';
import { emptyMission } from './empty';

const STATIONS: [id: string, lat: number, lon: number, rate: number][] = [
  ['Puerto Ayora', -0.748, -90.311, 9200],
  ['San Cristóbal', -0.899, -89.612, 4100],
  ['Bartolomé', -0.284, -90.556, 3300],
  ['Villamil', -0.961, -90.962, 2200],
  ['Baltra', -0.436, -90.285, 1800],
  ['Kicker Rock', -0.779, -89.519, 1400],
  ['Floreana', -1.274, -90.489, 900],
  ['Santa Fe', -0.804, -90.041, 640],
  ['Rábida', -0.4, -90.707, 480],
  ['Punta Suárez', -1.369, -89.745, 350],
  ['South Plaza', -0.583, -90.165, 300],
  ['Pinzón', -0.597, -90.655, 220],
  ['Gardner Bay', -1.352, -89.66, 160],
  ['Punta Pitt', -0.713, -89.247, 120],
  ['Tortuga', -1.018, -90.872, 90],
  ['Genovesa', 0.318, -89.949, 80],
  ['Marchena', 0.299, -90.505, 60],
  ['Pinta', 0.545, -90.737, 60],
];

/** Its islands come from the built-in land as it is opened. The reach serves the stations that are ashore. */
export const GALAPAGOS: Mission = {
  ...emptyMission('Galápagos patrol', 'water'),
  sites: STATIONS.map(([id, lat, lon, rate]) => ({
    id,
    lat,
    lon,
    rate,
    capacity: 128e6,
    overhead: 180,
  })),
  fleet: {
    count: 3,
    speed: (22 * 1852) / 3600,
    linkRate: 500_000,
    headroom: 0.1,
    medium: 'water',
    clearance: 100,
    reach: 500,
  },
};
