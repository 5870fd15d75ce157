import type { TileCalls } from '@shared/bridge/tiles';
import type { Context, Handlers } from './handlers';

export function tileHandlers(_context: Context): Handlers<TileCalls> {
  return {};
}
