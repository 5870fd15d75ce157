import type { MissionPatch } from '../mission/patch';
import type { Mission } from '../mission/schema';

export interface MissionSummary {
  id: number;
  name: string;
  siteCount: number;
}

export interface StoredMission {
  id: number;
  mission: Mission;
}

export interface MissionCalls {
  listMissions(): MissionSummary[];
  openMission(missionId: number): StoredMission;
  createMission(mission: Mission): StoredMission;
  /** Copies the mission and its plans. */
  duplicateMission(missionId: number, name: string): StoredMission;
  deleteMission(missionId: number): void;
  /** One transaction: it resolves only once the edit is on disk. */
  editMission(missionId: number, patch: MissionPatch): void;
}
