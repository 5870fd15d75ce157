import { Option, type Command } from 'commander';
import { denserThan, density } from '@shared/planning/paper/pinwheel/density';
import { takeSlots, unfoldSlots } from '@shared/planning/paper/pinwheel/fold';
import { decideSchedule } from '@shared/planning/paper/pinwheel/schedule';
import { simpleSlots } from '@shared/planning/paper/pinwheel/simple';
import { wholeNumber } from '../option-parsers';
import { CommandError, examples, EXIT, printJson } from '../output';

const MOST_SLOTS = 10_000_000;
/** A few seconds of search, for lists denser than 5/6. */
const MOST_STATES = 400_000;

interface PinwheelFlags {
  slots: number;
  method: 'fold' | 'simple';
}

function scheduleOf(periods: number[], method: PinwheelFlags['method']): Iterator<number, never> {
  const refuse = (message: string): CommandError => new CommandError(message, EXIT.infeasible);
  const shown = Number(density(periods).toPrecision(6));
  if (denserThan(periods, 1)) throw refuse(`No schedule exists: the density, ${shown}, is above 1.`);
  if (method === 'simple') {
    if (!denserThan(periods, 1, 2)) return simpleSlots(periods);
    throw refuse(
      `No schedule was found: the simple method stops at density 1/2, and this is ${shown}. Try --method fold.`,
    );
  }
  const result = decideSchedule(periods, MOST_STATES);
  if (result.kind === 'found') return unfoldSlots(result.schedule);
  throw refuse(
    result.kind === 'impossible'
      ? `No schedule exists: the density is ${shown}, but every order misses a period.`
      : `No schedule was found, and it is not ruled out: the density, ${shown}, is above 5/6.`,
  );
}

export function register(program: Command): void {
  program
    .command('pinwheel')
    .description('schedule tasks so that each recurs within its period')
    .argument(
      '<period...>',
      'for each task, the most slots from one turn to the next',
      (text, earlier: number[] = []) => {
        earlier.push(wholeNumber()(text));
        return earlier;
      },
    )
    .requiredOption('--slots <count>', 'how many slots to print', wholeNumber(0, MOST_SLOTS))
    .addOption(
      new Option('--method <name>', 'fold always succeeds up to density 5/6, simple up to 1/2')
        .choices(['fold', 'simple'])
        .default('fold'),
    )
    .addHelpText('after', examples('pinwheel 3 4 5 8 --slots 24', 'pinwheel 4 8 9 --slots 20 --method simple'))
    .action((periods: number[], { slots, method }: PinwheelFlags) =>
      printJson(takeSlots(scheduleOf(periods, method), slots).map((task) => task + 1)),
    );
}
