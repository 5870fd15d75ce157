#!/usr/bin/env node
import { CommanderError } from 'commander';
import { InputError, messageOf } from '@shared/common/errors';
import { CommandError, EXIT, report } from './output';
import { createProgram } from './program';

function exitCodeFor(error: unknown): number {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
  const isExpected = error instanceof CommandError || error instanceof InputError;
  report(`error: ${isExpected ? '' : 'Ferrydeck failed: '}${messageOf(error)}`);
  return error instanceof CommandError ? error.exitCode : EXIT.input;
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE')
    process.exitCode = exitCodeFor(new InputError(`Cannot write the output: ${error.message}`));
});
process.stderr.on('error', () => undefined);
process.on('uncaughtException', (error) => process.exit(exitCodeFor(error)));

// Setting the code, rather than exiting, lets a pipe take all of the output first.
createProgram()
  .parseAsync()
  .catch((error: unknown) => (process.exitCode = exitCodeFor(error)));
