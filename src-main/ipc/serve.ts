import { ipcMain, type IpcMainInvokeEvent } from 'electron';
import type { z } from 'zod';
import type { Answer, Calls } from '@shared/bridge/bridge';
import { pack, unpack } from '@shared/bridge/wire';
import { validateEntered } from '@shared/common/validate';
import { callChannel } from '../channels';
import type { Context } from '../context';
import { explain } from '../store/faults';
import { isConsolePage } from '../window/address';
import { appHandlers } from './app';
import { exportHandlers } from './export';
import type { Handlers } from './handlers';
import { missionHandlers } from './missions';
import { operationHandlers } from './operations';
import { planHandlers } from './plans';
import { preferenceHandlers } from './preferences';
import { tileHandlers } from './tiles';

interface Handler {
  args: z.ZodType<unknown[]>;
  run(...args: unknown[]): unknown;
}

/** Answers the window's calls, once their sender and arguments pass. Gives the names of the calls. */
export function serveCalls(context: Context): string[] {
  const handlers: Record<string, Handler> = {
    ...appHandlers(context),
    ...missionHandlers(context),
    ...planHandlers(context),
    ...preferenceHandlers(context),
    ...exportHandlers(context),
    ...operationHandlers(context),
    ...tileHandlers(context),
  } satisfies Handlers<Calls>;

  for (const [name, handler] of Object.entries(handlers)) {
    ipcMain.handle(callChannel(name), async (event, ...args: unknown[]): Promise<Answer<unknown>> => {
      try {
        if (!isFromConsole(event, context)) throw new Error('Only the console may make this call.');
        const checked = validateEntered(handler.args, args.map(unpack), `The call ${name}`);
        return { ok: true, value: pack(await handler.run(...checked)) };
      } catch (error) {
        context.log(`${name} failed`, error);
        return { ok: false, message: explain(error) };
      }
    });
  }
  return Object.keys(handlers);
}

function isFromConsole({ sender, senderFrame }: IpcMainInvokeEvent, context: Context): boolean {
  return sender === context.window().webContents && senderFrame?.parent === null && isConsolePage(senderFrame.url);
}
