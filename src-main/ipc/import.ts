import type { ImportCalls } from '@shared/bridge/import';
import type { Context, Handlers } from './handlers';

export function importHandlers(_context: Context): Handlers<ImportCalls> {
  return {};
}
