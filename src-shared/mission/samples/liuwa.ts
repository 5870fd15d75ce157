import { SECONDS_PER } from '../../common/format';
import { parseHours, toUtcHours } from '../local-hours';
import type { Mission } from '../schema';
import { emptyMission } from './empty';

/** From west to east. The few busy ones watch waterholes. */
const TRAPS: [lat: number, lon: number, megabytesADay: number][] = [
  [-14.6232, 22.5544, 150],
  [-14.635, 22.5631, 300],
  [-14.6138, 22.5654, 260],
  [-14.5966, 22.5654, 420],
  [-14.6521, 22.5719, 220],
  [-14.596, 22.5777, 180],
  [-14.6321, 22.583, 1400],
  [-14.5808, 22.5893, 220],
  [-14.6103, 22.5923, 120],
  [-14.6218, 22.5943, 220],
  [-14.6379, 22.5974, 150],
  [-14.6514, 22.6007, 350],
  [-14.5931, 22.6007, 300],
  [-14.5788, 22.6018, 260],
  [-14.6636, 22.6024, 180],
  [-14.6059, 22.6118, 420],
  [-14.5902, 22.6148, 300],
  [-14.6313, 22.6152, 900],
  [-14.6438, 22.6157, 150],
  [-14.5781, 22.6161, 420],
  [-14.6544, 22.6224, 180],
  [-14.6033, 22.6255, 220],
  [-14.6376, 22.6263, 180],
  [-14.621, 22.634, 220],
  [-14.5807, 22.6354, 120],
  [-14.6551, 22.6364, 350],
  [-14.6124, 22.6408, 4000],
  [-14.6274, 22.6431, 120],
  [-14.6617, 22.6485, 420],
  [-14.5803, 22.6534, 120],
  [-14.6387, 22.6563, 420],
  [-14.652, 22.657, 350],
  [-14.6066, 22.6636, 180],
  [-14.6218, 22.6644, 1100],
  [-14.6485, 22.669, 120],
  [-14.6157, 22.674, 300],
  [-14.6389, 22.6748, 150],
  [-14.606, 22.6817, 150],
  [-14.6313, 22.6858, 220],
  [-14.6168, 22.6878, 420],
];

/** A level grassland in western Zambia, whose clocks never change. */
export const LIUWA: Mission = {
  ...emptyMission('Liuwa camera traps', 'air'),
  sites: TRAPS.map(([lat, lon, megabytesADay], index) => ({
    id: `Trap ${index + 1}`,
    lat,
    lon,
    rate: (megabytesADay * 1e6) / SECONDS_PER.day,
    capacity: 32e9,
    overhead: 30,
  })),
  fleet: {
    count: 2,
    speed: 16,
    linkRate: 25e6,
    headroom: 0.1,
    endurance: 45 * SECONDS_PER.minute,
    turnaround: 20 * SECONDS_PER.minute,
    medium: 'air',
    clearance: 30,
    hours: toUtcHours(parseHours('07:00-17:30'), 2 * SECONDS_PER.hour),
  },
  base: { id: 'Camp', lat: -14.62, lon: 22.62 },
  zones: [
    { id: 'Crane roost', kind: 'keep-out', centre: { lat: -14.598, lon: 22.648 }, radius: 1200 },
    { id: 'Hyena den', kind: 'keep-out', centre: { lat: -14.648, lon: 22.588 }, radius: 1000 },
    {
      id: 'Airstrip',
      kind: 'keep-out',
      polygon: [
        [
          [22.582, -14.602],
          [22.608, -14.608],
          [22.61, -14.601],
          [22.584, -14.595],
          [22.582, -14.602],
        ],
      ],
    },
  ],
  objective: 'fill',
  fillLimit: 0.8,
  timeZone: 'Africa/Lusaka',
};
