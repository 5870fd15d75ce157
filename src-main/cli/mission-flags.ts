import { type Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '@shared/common/errors';
import type { DecimalMark } from '@shared/common/numbers';
import type { TimeZone } from '@shared/common/time/zones';
import {
  parseBytes,
  parseDistance,
  parseDuration,
  parsePercent,
  parseRate,
  parseSpeed,
  type QuantityParser,
} from '@shared/common/units';
import type { Delimiter } from '@shared/formats/read/delimited';
import { FIELDS, type ReadOptions, type Remark, type Remedy } from '@shared/formats/read/options';
import { parseDays, parseHours, type LocalHours } from '@shared/mission/local-hours';
import { LIMITS, MEDIA, type Medium } from '@shared/mission/schema';
import { asOption, positiveQuantity, quantity, timeZone, warningOfBits, wholeNumber } from './option-parsers';

export interface MissionFlags {
  rate?: number;
  ferries?: number;
  speed?: number;
  linkRate?: number;
  base?: string;
  endurance?: number;
  turnaround?: number;
  hours?: LocalHours;
  days?: number[];
  fillLimit?: number;
  medium?: Medium;
  zones?: string[];
  keepIn?: string[];
  zoneLayer?: string;
  clearance?: number;
  reach?: number;
  altitude?: number;
  /** Only `export` has it. */
  altitudeStep?: number;
  highestGround?: number;
  distances?: string;
  distanceUnit?: string;
  column?: ReadOptions['columns'];
  rateUnit?: string;
  sizeUnit?: string;
  overheadUnit?: string;
  reachUnit?: string;
  swap?: boolean;
  utmZone?: string;
  crs?: string;
  decimal?: DecimalMark;
  delimiter?: Delimiter;
  encoding?: string;
  sheet?: string;
  layer?: string;
  headerLine?: number;
}

/** Some commands have a `--time-zone` of their own, which serves for the hours too. */
export type ZonedMissionFlags = MissionFlags & { timeZone?: TimeZone | string };

const readRate = warningOfBits(parseRate);
const readSize = warningOfBits(parseBytes);

const DELIMITER_NAMES = new Map<string, Delimiter>([
  [',', 'comma'],
  [';', 'semicolon'],
  ['\t', 'tab'],
  ['\\t', 'tab'],
  ['|', 'pipe'],
  [' ', 'space'],
]);

/** How to answer a question of the reader's, on the command line. */
const REMEDY_FLAGS: Record<Remedy, string> = {
  columns: '--column FIELD=HEADER',
  units: '--rate-unit, --size-unit, --overhead-unit or --reach-unit',
  swap: '--swap',
  utmZone: '--utm-zone',
  crs: '--crs EPSG:N',
  decimal: '--decimal point or --decimal comma',
  delimiter: '--delimiter',
  encoding: '--encoding',
  sheet: '--sheet or --layer',
  headerLine: '--header-line',
  altitude: '--altitude',
  highestGround: '--highest-ground',
};

/** A reader's message, with the flag that answers it. */
export function withFlag({ message, remedy }: Remark, flags: Partial<Record<Remedy, string>> = {}): string {
  return remedy ? `${message} (See ${flags[remedy] ?? REMEDY_FLAGS[remedy]}.)` : message;
}

function addColumn(text: string, earlier: MissionFlags['column']): MissionFlags['column'] {
  const [, name = '', header] = /^([\w-]+)=(.*)$/s.exec(text) ?? [];
  const field = FIELDS.find((known) => known.toLowerCase() === name.replace('-', '').toLowerCase());
  if (!field) throw new InvalidArgumentError(`Write FIELD=HEADER, where FIELD is one of ${FIELDS.join(', ')}.`);
  return { ...earlier, [field]: header || null };
}

function delimiterNamed(text: string): Delimiter {
  const name = DELIMITER_NAMES.get(text) ?? [...DELIMITER_NAMES.values()].find((known) => known === text);
  if (!name) throw new InvalidArgumentError('It must be comma, semicolon, tab, pipe or space.');
  return name;
}

function unitOf(parse: QuantityParser): (text: string) => string {
  return asOption((unit) => {
    if (/^[\d\s]|^$/.test(unit)) throw new InputError('Give a unit alone, with no number.');
    parse(`1 ${unit}`);
    return unit;
  });
}

function addFile(path: string, earlier: string[] = []): string[] {
  return [...earlier, path];
}

function distanceUpTo(most: number): (text: string) => number {
  return (text) => {
    const metres = quantity(parseDistance)(text);
    if (metres > most) throw new InvalidArgumentError(`It must be at most ${most / 1000} km.`);
    return metres;
  };
}

/** A bare number up to 1 is a fraction, as in the files. */
function fillLimit(text: string): number {
  const percent = positiveQuantity(parsePercent)(text);
  const fill = Number(text) <= 1 ? Number(text) : percent;
  if (fill > 1) throw new InvalidArgumentError('It can be at most 100%. Write 80% or 0.8.');
  return fill;
}

/** Adds the flags that `loadMission` reads. Call it after the command's own options. */
export function withMissionFlags(command: Command): Command {
  const lacks = (flag: string): boolean => !command.options.some(({ long }) => long === flag);
  command
    .optionsGroup('What a site list lacks (a value in the file always wins):')
    .option('--rate <rate>', 'data that each site produces, such as 40MB/day', quantity(readRate))
    .option('--ferries <count>', 'number of ferries', wholeNumber(1, LIMITS.ferries))
    .option('--speed <speed>', 'their speed, such as 12kn', positiveQuantity(parseSpeed))
    .option('--link-rate <rate>', 'rate between a ferry and a site, such as 2Mbit/s', positiveQuantity(readRate))
    .option('--distances <file>', 'a CSV of distances between the sites')
    .option('--distance-unit <unit>', 'unit of its bare numbers, such as km', unitOf(parseDistance))
    .optionsGroup('When and how much the ferries work:')
    .option('--base <place>', 'a site of the list that is the base, or its position')
    .option('--endurance <time>', 'the longest time away from the base, such as 35min', positiveQuantity(parseDuration))
    .option('--turnaround <time>', 'the shortest stay at the base', quantity(parseDuration))
    .option('--fill-limit <fill>', 'plan the least travel that keeps buffers under this, such as 80%', fillLimit)
    .option('--hours <span>', 'working hours, such as 08:00-17:00', asOption(parseHours))
    .option('--days <days>', 'working days, such as Mon-Fri', asOption(parseDays));
  if (lacks('--time-zone'))
    command.option('--time-zone <name>', "the zone of those (default: the mission's, or this computer's)", timeZone);
  command
    .optionsGroup('Where the ferries can go:')
    .addOption(new Option('--medium <medium>', 'what they travel on; water adds the built-in land').choices(MEDIA))
    .option('--zones <file>', 'shapes to keep out of, or a fence or airspace; repeatable', addFile)
    .option('--keep-in <file>', 'shapes to stay within, such as a lake; repeatable', addFile)
    .option('--zone-layer <name>', 'the one layer to read from those files')
    .option('--clearance <distance>', "kept from every zone's edge, such as 50m", distanceUpTo(LIMITS.clearance))
    .option('--reach <distance>', 'from which a site with none of its own is served', distanceUpTo(LIMITS.reach));
  if (lacks('--altitude'))
    command.option(
      '--altitude <height>',
      'above the ground; zones wholly above it are switched off',
      quantity(parseDistance),
    );
  return command
    .option(
      '--highest-ground <height>',
      'above the sea, for zones whose heights are from there',
      quantity(parseDistance),
    )
    .optionsGroup('How to read a site list (each replaces a guess):')
    .option(
      '--column <field=header>',
      `a field's column, by header or number; repeatable. Fields: ${FIELDS.join(', ')}`,
      addColumn,
    )
    .option('--rate-unit <unit>', 'unit of bare rates, such as MB/day', unitOf(readRate))
    .option('--size-unit <unit>', 'unit of bare capacities and levels, such as MB', unitOf(readSize))
    .option('--overhead-unit <unit>', 'unit of bare overheads, such as min', unitOf(parseDuration))
    .option('--reach-unit <unit>', 'unit of bare reaches, such as km', unitOf(parseDistance))
    .option('--swap', 'swap latitude and longitude')
    .option('--crs <code>', 'coordinate system or national grid, such as EPSG:27700')
    .addOption(new Option('--utm-zone <zone>', 'zone of UTM coordinates, such as 33N').conflicts('crs'))
    .addOption(new Option('--decimal <mark>', 'decimal mark, for numbers such as 1,250').choices(['point', 'comma']))
    .option('--delimiter <name>', 'comma, semicolon, tab, pipe or space', delimiterNamed)
    .option('--encoding <name>', 'such as utf-8 or windows-1250')
    .option('--sheet <name>', 'sheet of a workbook, by name or number')
    .addOption(new Option('--layer <name>', 'layer of a GeoPackage or of zipped shapefiles').conflicts('sheet'))
    .option('--header-line <line>', 'line of the header, or 0 for none', wholeNumber(0))
    .optionsGroup('Options:');
}

export function readOptionsOf(flags: MissionFlags): ReadOptions {
  const { encoding, delimiter, headerLine, decimal, swap, utmZone, crs, rateUnit, sizeUnit } = flags;
  const sheet = flags.sheet ?? flags.layer;
  const units = {
    rate: rateUnit,
    inboundRate: rateUnit,
    capacity: sizeUnit,
    level: sizeUnit,
    overhead: flags.overheadUnit,
    reach: flags.reachUnit,
  };
  return { encoding, delimiter, sheet, headerLine, decimal, swap, utmZone, crs, units, columns: flags.column };
}
