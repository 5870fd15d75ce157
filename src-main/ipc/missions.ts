import { z } from 'zod';
import type { MissionCalls } from '@shared/bridge/missions';
import { patchSchema } from '@shared/mission/patch';
import { missionSchema } from '@shared/mission/schema';
import type { Context } from '../context';
import { explain } from '../store/faults';
import * as store from '../store/missions';
import { noArgs, rowId, type Handlers } from './handlers';

export function missionHandlers(context: Context): Handlers<MissionCalls> {
  const { db } = context;
  return {
    listMissions: { args: noArgs, run: () => store.listMissions(db) },
    openMission: { args: z.tuple([rowId]), run: (id) => store.openMission(db, id) },
    createMission: { args: z.tuple([missionSchema]), run: (mission) => store.createMission(db, mission) },
    duplicateMission: { args: z.tuple([rowId, z.string()]), run: (id, name) => store.duplicateMission(db, id, name) },
    deleteMission: { args: z.tuple([rowId]), run: (id) => store.deleteMission(db, id) },
    editMission: {
      args: z.tuple([rowId, patchSchema]),
      run(id, patch) {
        try {
          store.editMission(db, id, patch);
          context.editFault = undefined;
        } catch (error) {
          context.editFault = explain(error);
          throw error;
        }
      },
    },
  };
}
