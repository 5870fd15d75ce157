import type { Database } from 'better-sqlite3';
import { onTestFinished } from 'vitest';
import type { Mission } from '@shared/mission/schema';
import type { Plan } from '@shared/plan/schema';
import { temporaryFolder } from '../temporary-folder';
import { openDatabase } from './database';

export function openForTest(...[home, options]: Partial<Parameters<typeof openDatabase>>): Database {
  const db = openDatabase(home ?? temporaryFolder(), options);
  onTestFinished(() => void db.close());
  return db;
}

export function lineMission(count: number): Mission {
  const sites = Array.from({ length: count }, (_, index) => ({ id: `s${index}`, lat: 1, lon: index / 200, rate: 10 }));
  return { format: 'ferrydeck-mission', version: 1, name: 'Line', fleet: { count: 1, speed: 10 }, sites };
}

/** Uses every field of the first schema. The stored databases hold it, so it must not change. */
export const FULL_MISSION: Mission = {
  format: 'ferrydeck-mission',
  version: 1,
  name: "O'Brien's 🛶; DROP TABLE sites",
  objective: 'fill',
  base: { id: 'Quay', lat: -16.8, lon: 179.98 },
  fleet: {
    count: 2,
    speed: 6.5,
    linkRate: 1e6,
    duplex: 'full',
    headroom: 0.1,
    endurance: 9e4,
    storage: 1e12,
    turnaround: 60,
  },
  distances: [
    [0, 5000, 3000],
    [5000, 0, 4000],
    [3000, 4000, 0],
  ],
  radio: { range: 200, ids: ['__proto__', 'Reef', '007'] },
  sites: [
    {
      id: '__proto__',
      lat: -16.81,
      lon: -180,
      rate: 1e-6,
      inboundRate: 2,
      capacity: 1e9,
      overhead: 30,
      level: 0,
      profile: [1, 3],
    },
    {
      id: '007',
      lat: 0.1 + 0.2,
      lon: 179.99,
      rate: 700,
      members: [
        { id: 'Reef', lat: 0.301, lon: 179.99, rate: 300 },
        { id: '007', lat: 0.1 + 0.2, lon: 179.99, rate: 400 },
      ],
    },
  ],
};

export const FULL_PLAN: Plan = {
  format: 'ferrydeck-plan',
  version: 1,
  planner: 'tour',
  objective: 0.25,
  lowerBound: 0.125,
  routes: [
    {
      period: 2000,
      offsets: [0, 1000],
      stops: [
        { site: 'Quay', arrive: 0, dwell: 60 },
        { site: '__proto__', arrive: 530, dwell: 1 },
        { site: '007', arrive: 1340, dwell: 2 },
      ],
    },
  ],
};
