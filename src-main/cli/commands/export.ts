import { join } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError } from '@shared/common/errors';
import { bitsOrBytes } from '@shared/common/bits-or-bytes';
import { shownUnitOf, type UnitKind } from '@shared/common/shown-units';
import { parseDistance, parseDuration } from '@shared/common/units';
import {
  DEFAULTS,
  exportOptionsSchema,
  FIRMWARES,
  FORMAT_NAMES,
  isExportDate,
  UNIT_SYSTEMS,
  VEHICLES,
  type ExportOptions,
} from '@shared/formats/write/options';
import { COORDINATE_STYLES } from '@shared/geo/coordinates';
import { loadMission } from '../load-mission';
import { loadPlan } from '../load-plan';
import { type MissionFlags, withMissionFlags } from '../mission-flags';
import { isoTime, positiveQuantity, quantity, timeZone, wholeNumber } from '../option-parsers';
import { CommandError, examples, EXIT, print, warn } from '../output';

interface Flags extends ExportOptions, MissionFlags {
  out: string;
  force?: boolean;
}

function laps(text: string): number | 'forever' {
  return text === 'forever' ? text : wholeNumber(1)(text);
}

function date(text: string): string {
  if (!isExportDate(text)) throw new InvalidArgumentError('It must be a date such as 2027-03-01.');
  return text;
}

function checkDates({ format, start, from, to }: Flags): void {
  const refuse = (message: string): never => {
    throw new CommandError(message, EXIT.usage);
  };
  if (from !== undefined && to !== undefined && to < from) refuse(`--to ${to} is before --from ${from}.`);
  if (start !== undefined || from !== undefined) return;
  if (to !== undefined) refuse('--to needs --from or --start.');
  if (format === 'ics') refuse('A calendar needs dates: give --start or --from.');
}

function shownUnit(kind: UnitKind, examples: string): (text: string) => string {
  return (text) => {
    const doubt = bitsOrBytes(text);
    if (doubt) throw new InvalidArgumentError(`Write ${doubt.bytes} for bytes, or ${doubt.bits} for bits.`);
    const unit = shownUnitOf(kind, text);
    if (!unit) throw new InvalidArgumentError(`It must be a unit such as ${examples}.`);
    return unit;
  };
}

async function run(missionPath: string, planPath: string, flags: Flags): Promise<void> {
  const [{ validate }, { writeExport }, { FilesExist }, { TooManyItems }, { startOf }, { startedAt }] =
    await Promise.all([
      import('@shared/common/validate'),
      import('../../files/write-export'),
      import('../../files/write-whole'),
      import('@shared/formats/write/autopilot/item-limit'),
      import('@shared/formats/write/dates/days'),
      import('@shared/planning/launch/launch'),
    ]);
  if (flags.out === '') throw new CommandError('--out needs a folder. The current one is a dot.', EXIT.usage);
  checkDates(flags);
  const given = validate(exportOptionsSchema, flags, 'An option');
  const mission = await loadMission(missionPath, flags);
  const planned = await loadPlan(planPath, mission);
  const start = startOf(mission, given);
  const options = { ...given, start };
  const plan = start === undefined ? planned : startedAt(mission, planned, start);
  try {
    const { files, warnings, leftovers } = await writeExport({ mission, plan }, options, flags.out, flags.force);
    [...warnings, ...(leftovers ? [leftovers] : [])].forEach(warn);
    if (start !== undefined && given.start === undefined) {
      warn(
        `Work begins at the start of ${given.from}. To continue this plan on later dates, add --start ${new Date(start).toISOString().replace('.000', '')}.`,
      );
    }
    for (const { name, summary } of files) print(`${join(flags.out, name)}: ${summary}`);
    if (files.length === 0) print('No files were written.');
  } catch (error) {
    if (error instanceof FilesExist)
      throw new InputError(`${error.message} Nothing was written. Add --force to replace.`);
    if (!(error instanceof TooManyItems)) throw error;
    const replan = error.remedy ? `Use "ferrydeck plan --max-stops ${error.remedy.maxStops}". ` : '';
    throw new InputError(`${error.message}\n${replan}If your vehicle holds more, say so with --max-items.`);
  }
}

export function register(program: Command): void {
  const choice = (flag: string, description: string, choices: readonly string[]): Option =>
    new Option(flag, description).choices(choices);
  const dateOption = (flag: string, description: string): Option =>
    new Option(flag, description).argParser(date).conflicts('laps');
  const command = program
    .command('export')
    .description('write a plan as files for autopilots, plotters, maps, people and simulators')
    .argument('<mission>', 'the mission that the plan was made for')
    .argument('<plan>', 'a plan, from "ferrydeck plan --json"')
    .addOption(choice('--format <name>', 'what to write', FORMAT_NAMES).makeOptionMandatory())
    .requiredOption('--out <folder>', 'where to write it; made if need be')
    .option('--laps <count>', 'times round each route, or "forever" on ArduPilot (default: 1)', laps)
    .option('--start <time>', 'when work may begin, such as 2027-03-01T06:00:00Z', isoTime)
    .option(
      '--time-zone <name>',
      "for dates and clock times, such as Europe/Athens (default: the mission's, or UTC)",
      (text) => timeZone(text).name,
    )
    .option('--force', 'replace files that exist')
    .optionsGroup('With working hours or a fill limit, in place of --laps:')
    .addOption(dateOption('--from <date>', 'the first date, such as 2027-03-01; with no --start, work begins on it'))
    .addOption(dateOption('--to <date>', 'the last date (default: a week in all)'))
    .optionsGroup('For qgc and waypoints:')
    .addOption(choice('--firmware <name>', 'the autopilot', FIRMWARES).default(DEFAULTS.firmware))
    .addOption(
      choice('--vehicle <kind>', `the vehicle (default: by the mission's medium, or ${DEFAULTS.vehicle})`, VEHICLES),
    )
    .option(
      '--altitude <height>',
      'metres above home, or such as 400ft',
      positiveQuantity(parseDistance),
      DEFAULTS.altitude,
    )
    .option('--altitude-step <height>', 'how much higher each ferry flies than the last', quantity(parseDistance), 0)
    .option(
      '--loiter-radius <distance>',
      "of a PX4 plane's circle at a site",
      positiveQuantity(parseDistance),
      DEFAULTS.loiterRadius,
    )
    .option('--max-items <count>', 'items that the vehicle holds (default: 650, or 500 on PX4)', wholeNumber(1))
    .option(
      '--fence-points <count>',
      'fence points that it holds, or 0 for no fence (default: 83; 69 on a multicopter; 63 on PX4)',
      wholeNumber(0),
    )
    .optionsGroup('For gpx:')
    .option('--short-names', 'unique names of six characters, for chart plotters')
    .option('--route-points <count>', 'split a longer route into parts', wholeNumber(2))
    .optionsGroup('For briefing:')
    .addOption(choice('--units <system>', 'for distances and speeds', UNIT_SYSTEMS).default('metric'))
    .option('--speed-unit <unit>', 'for the speed alone, such as km/h', shownUnit('speed', 'kn or km/h'))
    .option('--link-unit <unit>', 'for the link rate, such as Mbit/s', shownUnit('rate', 'kB/s or Mbit/s'))
    .addOption(choice('--coordinates <style>', 'for positions', COORDINATE_STYLES).default('decimal'))
    .optionsGroup('For one:')
    .option(
      '--step <time>',
      'between two positions (default: 1s, or more for a long trace)',
      positiveQuantity(parseDuration),
    )
    .addHelpText(
      'after',
      examples(
        'export mission.json plan.json --format gpx --out routes',
        'export mission.json plan.json --format qgc --firmware px4 --altitude 80 --laps 6 --out routes',
        'export mission.json plan.json --format briefing --start 2027-03-01T06:00Z --out routes',
        'export mission.json plan.json --format ics --start 2027-03-01 --from 2027-03-08 --to 2027-03-14 --out routes',
      ),
    );
  withMissionFlags(command).action(run);
}
