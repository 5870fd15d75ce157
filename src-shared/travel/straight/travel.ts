import type { Mission, Place } from '../../mission/schema';
import { SteadyLeg, type Leg, type Point } from '../leg';
import type { Travel, TravelTimes, UnderWay } from '../model';
import { StraightTimes } from './times';

/** Ferries follow geodesics, at the fleet's speed. */
export class StraightTravel implements Travel {
  readonly knowsPaths = true;

  constructor(private readonly mission: Mission) {}

  seconds(from: Point, to: Point): number {
    return this.leg(from, to).seconds;
  }

  leg(from: Point, to: Point): Leg {
    return new SteadyLeg([from, to], this.mission.fleet.speed);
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
}
