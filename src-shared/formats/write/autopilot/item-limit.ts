import { InputError } from '../../../common/errors';
import { formatCount, formatDuration } from '../../../common/format';
import { sumOf } from '../../../common/lists';
import type { Mission } from '../../../mission/schema';
import { needsVisits } from '../../../mission/traffic';
import { hasZones } from '../../../mission/zones';
import { hasCalendar } from '../../../plan/calendar';
import type { Grounded } from '../groundwork';
import { secondsAway, type Sortie } from '../sorties';
import { BULGES } from '../turns';
import { countTurns, courseOf, type Course } from './course';
import { withLaunchFolded } from './fold-launch';
import { countItems } from './items';
import type { Autopilot } from './vehicles';

/** A route does not fit the vehicle. It is never cut short. */
export class TooManyItems extends InputError {
  constructor(
    message: string,
    /** A limit on each route's stops under which a new plan would fit, and the fewest ferries that it takes. */
    readonly remedy?: { maxStops: number; ferries: number },
  ) {
    super(message);
  }
}

function leastBulgingCourse(grounded: Grounded, sortie: Sortie, autopilot: Autopilot): Course {
  let course = courseOf(grounded, sortie, autopilot, BULGES[0]);
  for (const bulge of hasZones(grounded.mission) ? BULGES.slice(1) : []) {
    if (countItems(course, autopilot) <= autopilot.maxItems) break;
    course = courseOf(grounded, sortie, autopilot, bulge);
  }
  return course;
}

/** The course closest to the plan that fits the vehicle, or else the one with the fewest items. */
export function fittingCourse(grounded: Grounded, sortie: Sortie, autopilot: Autopilot): Course {
  const whole = leastBulgingCourse(grounded, sortie, autopilot);
  const folded = countItems(whole, autopilot) > autopilot.maxItems ? withLaunchFolded(grounded, sortie) : undefined;
  return folded ? leastBulgingCourse(grounded, folded, autopilot) : whole;
}

/** A route of fewer stops has longer legs, so each is allowed this many times the turning points that one has now. */
const MORE_TURNS = 1.25;

/** How many stops would fit, each with its share of the turning points. */
function stopsThatFit(course: Course, excess: number): number {
  const stops = course.repeated.length || course.once.length;
  const turns = sumOf(course.turnsAfter, ({ length }) => length);
  const space = stops + turns - excess;
  return turns > 0 ? Math.floor(space / (1 + (MORE_TURNS * turns) / stops)) : space;
}

export function checkItemLimit(sorties: Course[], autopilot: Autopilot, mission: Mission): void {
  const { maxItems } = autopilot;
  const tooLong = sorties
    .map((sortie) => ({ sortie, items: countItems(sortie, autopilot) }))
    .filter(({ items }) => items > maxItems)
    .sort((a, b) => b.items - a.items);
  if (tooLong.length === 0) return;

  const [{ sortie, items }] = tooLong;
  const turns = countTurns(sortie);
  const problem =
    `Ferry ${sortie.ferry}'s ${sortie.part ?? 'route'} takes ${formatCount(items, 'mission item')}, ` +
    (turns > 0 ? `counting ${formatCount(turns, 'turning point')}, ` : '') +
    `and the vehicle holds ${maxItems.toLocaleString('en-US')}. A route is never cut short.`;
  const maxStops = Math.min(...tooLong.map((long) => stopsThatFit(long.sortie, long.items - maxItems)));
  const sitesARoute = maxStops - (mission.base ? 1 : 0);
  if (sitesARoute < 1)
    throw new TooManyItems(
      `${problem} Not even one call${turns > 0 ? ', with its way there and back,' : ''} fits in that limit.`,
    );

  if (hasCalendar(mission)) {
    // Such a route is many sorties long, so a limit on its stops would not shorten one.
    const endurance = (secondsAway(sortie) * maxStops) / Math.max(1, sortie.once.length);
    const about = endurance > 0 ? ` of about ${formatDuration(endurance)}` : '';
    throw new TooManyItems(`${problem} For shorter sorties, give the fleet an endurance${about} and plan again.`);
  }

  const sites = mission.sites.filter(needsVisits).length;
  const ferries = Math.ceil(sites / sitesARoute);
  const needs =
    ferries <= mission.fleet.count ? '' : `, which for ${formatCount(sites, 'site')} takes at least ${ferries} ferries`;
  const advice = `Plan again with at most ${formatCount(maxStops, 'stop')} a route${needs}.`;
  throw new TooManyItems(`${problem} ${advice}`, { maxStops, ferries });
}
