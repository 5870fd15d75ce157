import { existsSync } from 'node:fs';
import { Command } from 'commander';
import { quote } from '@shared/common/text';
import { version } from '../../package.json';
import { CommandError, examples, EXIT } from './output';

interface CommandFile {
  register(program: Command): void;
}

const HELP_ORDER = ['import', 'group', 'check', 'plan', 'forecast', 'export', 'pinwheel'];
const commandFiles = import.meta.glob<CommandFile>(['./commands/*.ts', '!./commands/*.test.ts'], { eager: true });

function helpPosition(path: string): number {
  const position = HELP_ORDER.findIndex((name) => path.endsWith(`/${name}.ts`));
  return position < 0 ? HELP_ORDER.length : position;
}

/** A bare word that names no file is a mistyped command, and must not open a window. */
function isFileArgument(argument: string): boolean {
  return /[./\\]/.test(argument) || existsSync(argument);
}

async function openConsole(file?: string): Promise<void> {
  if (file !== undefined && !existsSync(file)) throw new CommandError(`There is no file ${quote(file)}.`, EXIT.input);
  process.exitCode = await (await import('./open-console')).openConsole(file);
}

export function createProgram(argv: string[] = process.argv.slice(2)): Command {
  const program = new Command('ferrydeck')
    .description('Plans routes for message ferries. With no command, opens the console, and FILE in it.')
    .usage('[FILE]\n       ferrydeck COMMAND [options]')
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help to see the usage.')
    .addHelpText(
      'after',
      examples(
        'stations.csv',
        'check stations.csv --rate 40MB/day --link-rate 2Mbit/s',
        'plan stations.csv --rate 40MB/day --ferries 3 --speed 12kn',
        'plan --help',
      ),
    )
    .addHelpText('after', '\nExit codes: 0 done, 1 a fault in an input, 2 wrong usage, 3 unstable or no plan.');
  const files = Object.entries(commandFiles).sort(([a], [b]) => helpPosition(a) - helpPosition(b));
  for (const [, file] of files) file.register(program);
  // Without an action of its own, commander reports an unknown command and suggests the nearest.
  const [first] = argv;
  if (first === undefined || isFileArgument(first)) program.argument('[FILE]').action(openConsole);
  return program;
}
