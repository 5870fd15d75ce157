import { z } from 'zod';
import type { PreferenceCalls } from '@shared/bridge/preferences';
import type { Context } from '../context';
import { readPreferences, writePreference } from '../store/preferences';
import { noArgs, type Handlers } from './handlers';

export function preferenceHandlers({ db }: Context): Handlers<PreferenceCalls> {
  return {
    readPreferences: { args: noArgs, run: () => readPreferences(db) },
    writePreference: {
      args: z.tuple([z.string().min(1).max(200), z.unknown()]),
      run: (name, value) => writePreference(db, name, value),
    },
  };
}
