import { z } from 'zod';
import type { PlanCalls } from '@shared/bridge/plans';
import { checkMissionRules } from '@shared/mission/rules';
import { missionSchema } from '@shared/mission/schema';
import { planSchema } from '@shared/plan/schema';
import { planOptionsSchema } from '@shared/planning/planner/options';
import type { Context } from '../context';
import { pacePlans } from '../planner/progress-pacing';
import * as store from '../store/plans';
import { noArgs, rowId, type Handlers } from './handlers';

export function planHandlers({ db, planner, send }: Context): Handlers<PlanCalls> {
  return {
    listPlans: { args: z.tuple([rowId]), run: (missionId) => store.listPlans(db, missionId) },
    openPlan: { args: z.tuple([rowId]), run: (planId) => store.openPlan(db, planId) },
    savePlan: {
      args: z.tuple([rowId, missionSchema, planSchema]),
      run: (missionId, mission, plan) => store.savePlan(db, missionId, mission, plan),
    },
    deletePlan: { args: z.tuple([rowId]), run: (planId) => store.deletePlan(db, planId) },
    runPlanner: {
      args: z.tuple([missionSchema, planOptionsSchema, planSchema.optional()]),
      run(mission, options, warmStart) {
        checkMissionRules(mission);
        const onProgress = pacePlans((progress) => send('planProgress', progress));
        return planner.run({ mission, options, warmStart }, onProgress);
      },
    },
    stopPlanner: { args: noArgs, run: () => planner.stop() },
  };
}
