import { InputError } from '@shared/common/errors';
import { quote } from '@shared/common/text';
import { parsePosition } from '@shared/geo/coordinates';
import { describeHours, toLocalHours, toUtcHours, utcOffsetAt, zoneOf } from '@shared/mission/local-hours';
import { applyPatch, settingsOf } from '@shared/mission/patch';
import { checkMissionRules } from '@shared/mission/rules';
import type { Mission } from '@shared/mission/schema';
import { withVersion } from '@shared/mission/version';
import type { ZonedMissionFlags } from './mission-flags';
import { report, warn } from './output';

/** `base` names a site, which then becomes the base, or gives a position. */
function withBase(mission: Mission, base: string): Mission {
  if (mission.base) {
    warn(`--base is ignored: the mission has the base ${quote(mission.base.id)}.`);
    return mission;
  }
  const site = mission.sites.find(({ id }) => id === base);
  const rest = site ? applyPatch(mission, { remove: [site.id] }).mission : mission;
  try {
    const { lat, lon } = site ?? parsePosition(base);
    return applyPatch(rest, { settings: { ...settingsOf(rest), base: { id: site?.id ?? 'Base', lat, lon } } }).mission;
  } catch (error) {
    if (!(error instanceof InputError) || site) throw error;
    throw new InputError(`--base needs the name of a site, or a position. ${error.message}`);
  }
}

/** The hours are on the clocks of the mission's zone as they stand today. */
function withHours(mission: Mission, flags: ZonedMissionFlags): Mission {
  const named = typeof flags.timeZone === 'string' ? flags.timeZone : flags.timeZone?.name;
  const zone = zoneOf({ timeZone: named ?? mission.timeZone });
  const offset = utcOffsetAt(zone, Date.now());
  const stated = mission.fleet.hours && toLocalHours(mission.fleet.hours, offset);
  const local = { from: 0, to: 0, ...stated, ...flags.hours, ...(flags.days && { days: flags.days }) };
  report(`The working hours are ${describeHours(local)}, in the time zone ${zone.name}.`);
  return { ...mission, timeZone: zone.name, fleet: { ...mission.fleet, hours: toUtcHours(local, offset) } };
}

/** Adds what the flags say of the base, and of when and how much the crew works. */
export function withCrewFlags(mission: Mission, flags: ZonedMissionFlags): Mission {
  const { base, endurance, turnaround, hours, days, fillLimit } = flags;
  if ((base ?? endurance ?? turnaround ?? hours ?? days ?? fillLimit) === undefined) return mission;
  let added = base === undefined ? mission : withBase(mission, base);
  added = {
    ...added,
    fleet: { ...added.fleet, ...(endurance && { endurance }), ...(turnaround !== undefined && { turnaround }) },
  };
  if (hours ?? days) added = withHours(added, flags);
  if (fillLimit !== undefined) added = { ...added, objective: 'fill', fillLimit };
  if (!added.base && (endurance ?? hours ?? days ?? fillLimit) !== undefined)
    throw new InputError('Working hours, an endurance and a fill limit all need a base. Give one with --base.');
  checkMissionRules(added);
  return withVersion(added);
}
