import type { Mission, Place } from '../../mission/schema';
import { SteadyLeg, type Leg, type Point } from '../leg';
import type { Berths, Travel, TravelTimes, UnderWay, Unreachable } from '../model';
import { openBerths } from '../reach/berths';
import { StraightTimes } from './times';

/** Ferries follow geodesics, at the fleet's speed. */
export class StraightTravel implements Travel {
  readonly knowsPaths: boolean = true;

  constructor(protected readonly mission: Mission) {}

  seconds(from: Point, to: Point): number {
    return this.leg(from, to).seconds;
  }

  leg(from: Point, to: Point): Leg {
    return this.along([from, to]);
  }

  along(path: readonly Point[]): Leg {
    return new SteadyLeg(path, this.mission.fleet.speed);
  }

  berthOf(place: Point): Point {
    return place;
  }

  secondsFromLeg({ position }: UnderWay, to: Point): number {
    return this.seconds(position, to);
  }

  slowdownAt(speed: number): number {
    return this.mission.fleet.speed / speed;
  }

  timesAmong(places: readonly Place[]): TravelTimes {
    return new StraightTimes(this.mission, places);
  }

  berthsAround(places: readonly Place[]): Berths {
    return openBerths(this.mission, places);
  }

  isOpen(): boolean {
    return true;
  }

  zoneBrokenBy(): undefined {
    return undefined;
  }

  unreachableAmong(): Unreachable[] {
    return [];
  }
}
