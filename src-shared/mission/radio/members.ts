import type { Site } from '../schema';

/** Profiles whose slices share no finer grid than this are averaged by the minute. */
const MOST_SLICES = 1440;

/** One site that stands for its members. The first is the gateway, which gives its name, position, overhead and reach. */
export function mergeMembers(members: Site[]): Site {
  const [{ id, lat, lon, overhead, reach }] = members;
  const total = (field: 'rate' | 'inboundRate' | 'capacity' | 'level'): number =>
    // Summed in rising order, so that the choice of gateway cannot change the last digit.
    Float64Array.from(members, (member) => member[field] ?? 0)
      .sort()
      .reduce((sum, value) => sum + value, 0);
  return withoutUndefined({
    id,
    lat,
    lon,
    rate: total('rate'),
    inboundRate: total('inboundRate') || undefined,
    capacity: members.every((member) => member.capacity !== undefined) ? total('capacity') : undefined,
    overhead,
    reach,
    level: total('level') || undefined,
    profile: mergeProfiles(members),
    members,
  });
}

/** A group's members, gateway first, with any edits made to the group passed on to them. */
export function splitMembers(group: Site): Site[] {
  if (!group.members?.length) return [withoutUndefined({ ...group, members: undefined })];
  const merged = mergeMembers(group.members);
  const members: Site[] = group.members.map((member) => ({ ...member }));
  const { id, lat, lon, overhead, reach } = group;
  Object.assign(members[0], { id, lat, lon, overhead, reach });

  for (const field of ['rate', 'inboundRate', 'level'] as const) {
    const [before, now] = [merged[field] ?? 0, group[field] ?? 0];
    if (before === now) continue;
    if (before === 0) members[0][field] = now;
    else for (const member of members) if (member[field]) member[field] = (member[field] / before) * now;
  }
  if (group.capacity !== merged.capacity) shareCapacity(members, group.capacity, merged.capacity);
  if (String(group.profile) !== String(merged.profile)) for (const member of members) member.profile = group.profile;
  return members.map(withoutUndefined);
}

function shareCapacity(members: Site[], now: number | undefined, before: number | undefined): void {
  const unlimited = members.filter((member) => member.capacity === undefined);
  const known = members.reduce((sum, member) => sum + (member.capacity ?? 0), 0);
  if (now === undefined) for (const member of members) member.capacity = undefined;
  else if (before) for (const member of members) member.capacity = ((member.capacity ?? 0) / before) * now;
  else if (now > known) for (const member of unlimited) member.capacity = (now - known) / unlimited.length;
  else for (const member of members) member.capacity = now / members.length;
}

/** The shape of the members' summed production through the day. */
function mergeProfiles(members: Site[]): number[] | undefined {
  const producers = members.filter((member) => member.rate > 0);
  if (!producers.some((member) => member.profile)) return undefined;
  const lengths = producers.map((member) => member.profile?.length ?? 1);
  const finest = lengths.reduce((most, length) => Math.max(most, length), MOST_SLICES);
  const count = lengths.reduce((common, length) => Math.min(finest, (common * length) / gcd(common, length)), 1);
  const totalRate = producers.reduce((sum, member) => sum + member.rate, 0);

  const merged = new Array<number>(count).fill(0);
  for (const { rate, profile } of producers) {
    const weights = profile?.some((weight) => weight > 0) ? profile : [1];
    const scale = (rate / totalRate) * (weights.length / weights.reduce((sum, weight) => sum + weight, 0));
    weights.forEach((weight, slice) => {
      const [from, to] = [(slice * count) / weights.length, ((slice + 1) * count) / weights.length];
      for (let into = Math.floor(from); into < to; into++) {
        merged[into] += weight * scale * (Math.min(to, into + 1) - Math.max(from, into));
      }
    });
  }
  return merged.map((weight) => Number(weight.toPrecision(12)));
}

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

function withoutUndefined(site: Site): Site {
  return Object.fromEntries(Object.entries(site).filter(([, value]) => value !== undefined)) as Site;
}
