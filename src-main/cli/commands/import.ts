import type { Command } from 'commander';
import type { Mission } from '@shared/mission/schema';
import { withGroundFlags } from '../ground-flags';
import { loadMission } from '../load-mission';
import { type MissionFlags, withMissionFlags } from '../mission-flags';
import { CommandError, examples, EXIT, printJson } from '../output';

interface ImportFlags extends MissionFlags {
  name?: string;
  update?: string;
  removeAbsent?: boolean;
}

async function importMission(file: string, flags: ImportFlags): Promise<Mission> {
  if (flags.update === undefined) {
    if (flags.removeAbsent) throw new CommandError('--remove-absent needs --update.', EXIT.usage);
    return loadMission(file, flags);
  }
  const [{ updateMission }, { withDistances }] = await Promise.all([
    import('../update-mission'),
    import('../load-distances'),
  ]);
  const { ferries, speed, linkRate, distances, removeAbsent = false } = flags;
  const earlier = await loadMission(flags.update, { ferries, speed, linkRate });
  if (distances === undefined) return withGroundFlags(await updateMission(earlier, file, flags, removeAbsent), flags);
  const updated = await updateMission({ ...earlier, distances: undefined }, file, flags, removeAbsent);
  return withGroundFlags(await withDistances(updated, distances, flags), flags);
}

export function register(program: Command): void {
  const command = program
    .command('import')
    .summary('print a site list as a mission, in JSON')
    .description(
      'Prints a site list as a mission, in JSON. Reads CSV and other delimited text, xlsx, xls, ods, GPX, KML, KMZ, GeoJSON, Shapefile, GeoPackage, StationXML, .plan and .waypoints.',
    )
    .argument('<file>', 'a site list or a mission; - for standard input')
    .option('--name <name>', "the mission's name, in place of the file's")
    .option('--update <mission>', 'print this mission with its sites updated by id from the list')
    .option('--remove-absent', 'with --update, remove the sites that the list lacks')
    .addHelpText(
      'after',
      examples(
        'import stations.csv --rate 40MB/day --ferries 3 > mission.json',
        'import survey.xlsx --sheet Loggers --column id=Tag --utm-zone 33N',
        'import gauges.csv --crs EPSG:27700',
        'import buoys.csv --keep-in lake.geojson --clearance 30m',
        'import stations-2027.csv --update mission.json > updated.json',
      ),
    );
  withMissionFlags(command).action(async (file: string, flags: ImportFlags) => {
    const mission = await importMission(file, flags);
    printJson({ ...mission, name: flags.name ?? mission.name });
  });
}
