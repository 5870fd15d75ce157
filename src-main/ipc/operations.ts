import { z } from 'zod';
import type { OperationCalls } from '@shared/bridge/operations';
import { InputError } from '@shared/common/errors';
import { parseJson } from '@shared/common/json';
import { validateEntered } from '@shared/common/validate';
import { eventSchema, type ForecastEvent } from '@shared/forecast/events';
import { checkMissionRules } from '@shared/mission/rules';
import { missionSchema } from '@shared/mission/schema';
import { entryChecker } from '@shared/operation/log/entries';
import {
  acknowledgementSchema,
  instantSchema,
  newEntrySchema,
  recoverySchema,
  settingsSchema,
} from '@shared/operation/schema';
import { parsePlan } from '@shared/plan/parse';
import { planSchema } from '@shared/plan/schema';
import type { Context } from '../context';
import * as log from '../store/operation-log';
import * as store from '../store/operations';
import { showNotification } from '../window/notification';
import { noArgs, rowId, type Handlers } from './handlers';

export function operationHandlers(context: Context): Handlers<OperationCalls> {
  const { db } = context;
  const checkEvents = (operationId: number, events: ForecastEvent[], now: number): void => {
    const fault = events.map(entryChecker(store.logContext(db, operationId), now)).find(Boolean);
    if (fault) throw new InputError(fault);
  };

  return {
    listOperations: { args: noArgs, run: () => store.listOperations(db) },
    openOperation: { args: z.tuple([rowId]), run: (operationId) => store.openOperation(db, operationId) },
    readLog: {
      args: z.tuple([rowId, z.int().min(0), z.int().min(1)]),
      run: (operationId, skip, most) => log.logText(db, operationId, skip, most),
    },
    startOperation: {
      args: z.tuple([
        rowId,
        missionSchema,
        planSchema,
        instantSchema,
        settingsSchema,
        instantSchema,
        z.array(z.number().min(0)).optional(),
      ]),
      run(missionId, mission, given, start, settings, now, levels) {
        checkMissionRules(mission);
        const plan = parsePlan(given, mission);
        return store.startOperation(db, { missionId, mission, plan, levels, start, settings }, now);
      },
    },
    endOperation: {
      args: z.tuple([rowId, instantSchema.optional()]),
      run: (operationId, end) => store.endOperation(db, operationId, end),
    },
    deleteOperation: { args: z.tuple([rowId]), run: (operationId) => store.deleteOperation(db, operationId) },
    changeOperationSettings: {
      args: z.tuple([rowId, settingsSchema]),
      run: (operationId, settings) => store.changeSettings(db, operationId, settings),
    },
    addLogEntries: {
      args: z.tuple([rowId, z.string(), instantSchema]),
      run(operationId, json, now) {
        const entries = validateEntered(z.array(newEntrySchema), parseJson(json), 'The entry');
        checkEvents(
          operationId,
          entries.map(({ event }) => event),
          now,
        );
        return log.addEntries(db, operationId, entries, now);
      },
    },
    correctLogEntry: {
      args: z.tuple([rowId, rowId, eventSchema, z.union([z.string(), z.undefined()]), instantSchema]),
      run(operationId, entryId, event, note, now) {
        checkEvents(operationId, [event], now);
        log.correctEntry(db, operationId, entryId, { event, note });
      },
    },
    strikeLogEntries: {
      args: z.tuple([rowId, z.array(rowId), z.boolean()]),
      run: (operationId, entryIds, struck) => log.strikeEntries(db, operationId, entryIds, struck),
    },
    addRecovery: {
      args: z.tuple([rowId, recoverySchema]),
      run(operationId, recovery) {
        if (recovery.revision) checkMissionRules(recovery.revision.mission);
        store.addRecovery(db, operationId, recovery);
      },
    },
    withdrawRecovery: { args: z.tuple([rowId]), run: (operationId) => store.withdrawRecovery(db, operationId) },
    setAcknowledgements: {
      args: z.tuple([rowId, z.array(acknowledgementSchema)]),
      run: (operationId, acknowledgements) => store.setAcknowledgements(db, operationId, acknowledgements),
    },
    notify: {
      args: z.tuple([rowId, z.string(), z.string()]),
      run: (missionId, title, body) =>
        showNotification(context.window(), { title, body }, () => context.send('notificationClicked', missionId)),
    },
  };
}
