import type { ExportCalls } from '@shared/bridge/export';
import type { Context, Handlers } from './handlers';

export function exportHandlers(_context: Context): Handlers<ExportCalls> {
  return {};
}
