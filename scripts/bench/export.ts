import { exportPlanOf } from '../../src-shared/formats/write/export-plan';
import { tourOf } from '../../src-shared/formats/write/fixtures';
import { FORMAT_NAMES } from '../../src-shared/formats/write/options';
import { prepareExport } from '../../src-shared/formats/write/prepare';
import { generateMission } from '../../src-shared/mission/generate';

// One route through every site, shared by three ferries. The briefing is timed without its coasts.
const SIZES = [2000, 20_000];

function timed<Value>(work: () => Value): [Value, number] {
  const before = process.cpuUsage();
  const value = work();
  const { user, system } = process.cpuUsage(before);
  return [value, Math.round((user + system) / 1000)];
}

const rows = SIZES.flatMap((sites) => {
  const source = tourOf(generateMission({ sites, seed: 1, fleet: { count: 3 } }), 30, 3);
  return FORMAT_NAMES.map((format) => {
    const options = { format, maxItems: 2 * sites, start: 0 };
    const [{ files }, previewTime] = timed(() => prepareExport(exportPlanOf(source), options));
    const [bytes, textTime] = timed(() =>
      files.reduce((sum, file) => sum + Buffer.byteLength([...file.text()].join('')), 0),
    );
    return {
      sites,
      format,
      'preview, CPU ms': previewTime,
      'text, CPU ms': textTime,
      MB: Math.round(bytes / 1e5) / 10,
    };
  });
});
console.table(rows);
