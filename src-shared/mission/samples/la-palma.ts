import type { Mission } from '../schema';
import { emptyMission } from './empty';

const STATIONS: [id: string, lat: number, lon: number, rate: number, megabytes: number][] = [
  ['Tajogaite cone', 28.613, -17.866, 60_000, 512],
  ['Puerto Naos', 28.586, -17.91, 18_000, 256],
  ['La Deseada', 28.565, -17.838, 12_000, 128],
  ['Jedey', 28.583, -17.88, 6000, 64],
  ['Teneguía', 28.472, -17.852, 4800, 64],
  ['Cumbrecita', 28.698, -17.856, 3600, 64],
  ['Roque de los Muchachos', 28.754, -17.885, 2400, 32],
  ['Mazo', 28.605, -17.778, 1800, 32],
  ['Santa Cruz', 28.684, -17.768, 1200, 32],
  ['Tijarafe', 28.711, -17.956, 900, 16],
  ['Puntallana', 28.739, -17.745, 600, 16],
  ['Puntagorda', 28.768, -17.98, 400, 16],
  ['Barlovento', 28.827, -17.804, 400, 16],
];

export const LA_PALMA: Mission = {
  ...emptyMission('La Palma volcano watch', 'air'),
  sites: STATIONS.map(([id, lat, lon, rate, megabytes]) => ({
    id,
    lat,
    lon,
    rate,
    capacity: megabytes * 1e6,
    overhead: 20,
  })),
  fleet: {
    count: 2,
    speed: 24,
    linkRate: 2_500_000,
    headroom: 0.1,
    endurance: 3300,
    storage: 2e9,
    turnaround: 300,
    medium: 'air',
    clearance: 30,
  },
  base: { id: 'Los Llanos depot', lat: 28.658, lon: -17.918 },
  objective: 'fill',
};
