import { basename } from 'node:path';
import type { AppCalls } from '@shared/bridge/app';
import { aboutFile, readBytes } from '../files/read-file';
import { noArgs, type Context, type Handlers } from './handlers';

export function appHandlers({ waitingFiles }: Context): Handlers<AppCalls> {
  return {
    takeWaitingFile: {
      args: noArgs,
      async run() {
        const path = waitingFiles.shift();
        if (path === undefined) return undefined;
        // A copy, since a small Buffer shares its memory with whatever else was read.
        return { name: basename(path), bytes: new Uint8Array(await aboutFile(path, () => readBytes(path))) };
      },
    },
  };
}
