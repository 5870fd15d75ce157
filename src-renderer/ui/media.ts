import type { Medium } from '@shared/mission/schema';

export const MEDIUM_NAMES: Record<Medium, string> = { air: 'Drones', water: 'Boats', road: 'Road vehicles' };
