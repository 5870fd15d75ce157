import type { LatLon } from '../../geo/distance';
import type { CatchUp } from '../../plan/catch-up';
import { ferriesOf } from '../../plan/ferries';
import { callPointFinder } from '../../plan/legs';
import type { Stop } from '../../plan/schema';
import type { Trial } from './draft';
import type { Present } from './present';

/** A trial with the turning points of each leg that leads into its routes. The stops of a lap have their route's already. */
export function withPaths({ mission, travel, starters }: Present, trial: Trial): Trial {
  const { stage, errandCounts } = trial;
  const [ferries, pointOf] = [ferriesOf(stage), callPointFinder(mission)];
  const positionOf = (stop: Stop): LatLon => ({ lat: pointOf(stop).lat, lon: pointOf(stop).lon });
  const asField = (path: LatLon[]): Pick<Stop, 'path'> => (path.length > 0 ? { path } : {});

  const catchUps = stage.catchUps.map(({ ferry, from, stops }, index): CatchUp => {
    const turnsTo = (stop: number, start: LatLon): LatLon[] =>
      travel.leg(start, positionOf(stops.at(stop) ?? ferries[index].route.stops[0])).path.slice(1, -1);
    const { wayOut } = starters.find((starter) => starter.ferry === stage.ferryNumbers[index]) ?? starters[index];
    return {
      ferry,
      from,
      ...asField([...wayOut, ...turnsTo(0, wayOut.at(-1) ?? from)]),
      stops: stops.map((stop, call) =>
        call < errandCounts[index] ? { ...stop, ...asField(turnsTo(call + 1, positionOf(stop))) } : stop,
      ),
    };
  });
  return { ...trial, stage: { ...stage, catchUps } };
}
