import type { OperationCalls } from '@shared/bridge/operations';
import type { Context, Handlers } from './handlers';

export function operationHandlers(_context: Context): Handlers<OperationCalls> {
  return {};
}
