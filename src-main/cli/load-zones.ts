import { basename } from 'node:path';
import { InputError } from '@shared/common/errors';
import { formatCount } from '@shared/common/format';
import { withModules } from '@shared/common/on-demand';
import { Findings } from '@shared/formats/read/findings';
import { type Remark, remarkOf } from '@shared/formats/read/options';
import { fitShapes } from '@shared/formats/read/zones/fit';
import { readShapes } from '@shared/formats/read/zones/read-shapes';
import type { Shape } from '@shared/formats/read/zones/shapes';
import { withZoneImport } from '@shared/formats/read/zones/zone-import';
import type { Mission, Zone } from '@shared/mission/schema';
import { aboutFile, readBytes } from '../files/read-file';
import { checkFlags } from './load-list';
import { type MissionFlags, withFlag } from './mission-flags';
import { report, warn } from './output';

const describe = (remark: Remark): string => withFlag(remark, { sheet: '--zone-layer' });

/** Does some work on a file, and gives its findings and faults under the file's name. */
function withFindings<Value>(path: string, work: (findings: Findings) => Value): Promise<Value> {
  return aboutFile(path, async () => {
    try {
      const [value, { guesses, warnings }] = await withModules(() => {
        const findings = new Findings();
        return [work(findings), findings] as const;
      });
      if (guesses.system) report(`${path}: Converted the shapes from ${guesses.system}.`);
      for (const warning of warnings) warn(`${path}: ${describe(warning)}`);
      return value;
    } catch (error) {
      throw error instanceof InputError ? new InputError(describe(remarkOf(error))) : error;
    }
  });
}

async function shapesIn(path: string, { encoding, crs, zoneLayer }: MissionFlags): Promise<Shape[]> {
  const file = { name: path === '-' ? 'Zone' : basename(path), bytes: await aboutFile(path, () => readBytes(path)) };
  return withFindings(path, (findings) => readShapes(file, { encoding, crs, sheet: zoneLayer }, findings));
}

async function withShapes(
  mission: Mission,
  paths: string[],
  kind: Zone['kind'],
  flags: MissionFlags,
): Promise<Mission> {
  let shapes: Shape[] = [];
  for (const path of paths) shapes = shapes.concat(await shapesIn(path, flags));
  const { altitude, altitudeStep = 0, highestGround, medium = mission.fleet.medium } = flags;
  const flies = medium !== 'water' && medium !== 'road';
  const highest = altitude === undefined ? undefined : altitude + altitudeStep * (mission.fleet.count - 1);
  const options = { kind, source: basename(paths[0]), altitude: flies ? highest : 0, highestGround };
  const label = paths.join(', ');
  const zoneImport = await withFindings(label, (findings) => fitShapes(shapes, mission, options, findings));
  report(`${label}: Added ${formatCount(zoneImport.zones.length, 'zone')}.`);
  return withZoneImport(mission, zoneImport);
}

/** What `--keep-in` and `--zones` do. All the files to stay within make one zone. */
export async function withZoneFiles(mission: Mission, flags: MissionFlags): Promise<Mission> {
  await checkFlags(flags);
  let zoned = flags.keepIn ? await withShapes(mission, flags.keepIn, 'keep-in', flags) : mission;
  for (const path of flags.zones ?? []) zoned = await withShapes(zoned, [path], 'keep-out', flags);
  return zoned;
}
