import { basename } from 'node:path';
import { z } from 'zod';
import type { AppCalls } from '@shared/bridge/app';
import type { Context } from '../context';
import { aboutFile, readBytes } from '../files/read-file';
import { noArgs, type Handlers } from './handlers';

export function appHandlers(context: Context): Handlers<AppCalls> {
  return {
    noteDrafts: {
      args: z.tuple([z.boolean()]),
      run(hasDrafts) {
        context.hasDrafts = hasDrafts;
      },
    },
    takeWaitingFile: {
      args: noArgs,
      async run() {
        const path = context.waitingFiles.shift();
        if (path === undefined) return undefined;
        // A copy, since a small Buffer shares its memory with whatever else was read.
        return { name: basename(path), bytes: new Uint8Array(await aboutFile(path, () => readBytes(path))) };
      },
    },
  };
}
