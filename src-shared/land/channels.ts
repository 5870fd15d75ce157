import { difference, EndType, FillRule, inflatePaths, intersect, JoinType } from 'clipper2-ts';
import { InputError } from '../common/errors';
import { formatDistance } from '../common/format';
import { quote } from '../common/text';
import { STEPS_IN_A_METRE } from '../geo/decimetres';
import type { LatLon } from '../geo/distance';
import { zonesAndSettingsPatch, type MissionPatch } from '../mission/patch';
import { LIMITS, type Channel, type Mission, type Zone } from '../mission/schema';
import { WIDEST_MARGIN } from '../travel/zones/chart/free-space';
import { isCuttable, joinLand, mayMeet, namer } from './join';
import { Sheet } from './sheet';

/** The part of its width by which a channel's round ends may fall short. */
const ARC_ERROR = 0.01;

/** Metres. A narrower channel is closed by the clearance that ferries keep from both banks. */
export function leastChannelWidth({ fleet }: Pick<Mission, 'fleet'>): number {
  return Math.ceil(2 * ((fleet.clearance ?? 0) + WIDEST_MARGIN) + 1);
}

/** The edit that cuts a channel along a line through every land zone, and remembers it. `width` is in metres. */
export function cutChannel(mission: Mission, line: readonly LatLon[], width: number): MissionPatch {
  const { zones = [], channels = [] } = mission;
  if (line.length < 2) throw new InputError('A channel needs at least two points.');
  if (!(width >= 1 && width <= LIMITS.channelWidth)) {
    throw new InputError(`A channel is from 1 m to ${formatDistance(LIMITS.channelWidth)} wide.`);
  }
  const points = line.map(({ lat, lon }) => ({ lat, lon }));
  const cut = cutAll(zones, [{ id: namer(channels)('Channel'), line: points, width, removed: [] }]);
  if (cut.channels[0].removed.length === 0) {
    throw new InputError('That line crosses no land. Draw a channel from water to water, across the land between.');
  }
  return zonesAndSettingsPatch(mission, { ...mission, zones: cut.zones, channels: [...channels, ...cut.channels] });
}

/** The edit that gives back the land that a channel took, except where another channel crosses it. */
export function removeChannel(mission: Mission, id: string): MissionPatch {
  const { zones = [], channels = [] } = mission;
  const channel = channels.find((each) => each.id === id);
  if (!channel) throw new InputError(`There is no channel called ${quote(id)}.`);
  const others = channels.filter((each) => each !== channel);
  const cut = cutAll(channel.removed, others);
  return zonesAndSettingsPatch(mission, {
    ...mission,
    zones: joinLand(zones, cut.zones, new Sheet(channel.line[0])),
    channels: others.length > 0 ? cut.channels : undefined,
  });
}

/** Cuts channels through some zones. Each channel comes back with what it took added to its record. */
export function cutAll(land: readonly Zone[], channels: readonly Channel[]): { zones: Zone[]; channels: Channel[] } {
  let zones = [...land];
  const recorded = channels.map((channel) => {
    const cut = cutOne(zones, channel);
    zones = cut.zones;
    return { ...channel, removed: [...channel.removed, ...cut.removed] };
  });
  return { zones, channels: recorded };
}

function cutOne(zones: readonly Zone[], { line, width }: Channel): { zones: Zone[]; removed: Zone[] } {
  const sheet = new Sheet(line[0]);
  const points = line.flatMap((position) => sheet.pointOf(position) ?? []);
  if (points.length < line.length) throw new InputError('That channel is too long. Cut it in shorter parts.');
  const steps = width * STEPS_IN_A_METRE;
  const strip = inflatePaths([points], steps / 2, JoinType.Round, EndType.Round, 2, steps * ARC_ERROR);
  const nameFor = namer(zones);
  const removed: Zone[] = [];
  const left = zones.flatMap((zone) => {
    const region = isCuttable(zone) ? sheet.regionOf(zone) : undefined;
    const taken = region && mayMeet(region, strip) ? intersect(region, strip, FillRule.EvenOdd) : [];
    if (!region || taken.length === 0) return [zone];
    sheet.remember(zone, region);
    const pieces = sheet.polygonsOf(taken);
    if (pieces.length === 0) return [zone];
    removed.push(...pieces.map((polygon) => ({ ...zone, polygon })));
    return sheet
      .polygonsOf(difference(region, strip, FillRule.EvenOdd))
      .map((polygon, index) => ({ ...zone, id: index === 0 ? zone.id : nameFor(zone.id), polygon }));
  });
  return { zones: left, removed };
}
