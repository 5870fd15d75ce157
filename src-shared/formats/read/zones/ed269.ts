import { InputError } from '../../../common/errors';
import { isRecord, listOf } from '../../../common/json';
import type { Findings } from '../findings';
import { statedFloor } from './heights';
import type { Shape, ShapeList } from './shapes';
import { checkedRadius, nameAmong, numberIn, positionIn, ringsIn } from './values';

function volumesIn(zone: unknown): unknown[] {
  return isRecord(zone) ? [zone.geometry ?? []].flat() : [];
}

/** The zones of an ED-269 file, or nothing if it is not one. Countries list them under several keys, or under none. */
export function ed269Zones(json: unknown): unknown[] | undefined {
  const isZone = (zone: unknown): boolean =>
    volumesIn(zone).some((volume) => isRecord(volume) && 'horizontalProjection' in volume);
  const lists = isRecord(json) ? [...Object.values(json), [json]] : [json];
  return lists.map(listOf).find((list) => list.some(isZone));
}

function volumeOf(volume: unknown, findings: Findings): Pick<Shape, 'area' | 'floor'>[] {
  if (!isRecord(volume) || !isRecord(volume.horizontalProjection))
    throw new InputError('it has no horizontalProjection');
  const { type, center, radius, coordinates } = volume.horizontalProjection;
  const floor = statedFloor(numberIn(volume.lowerLimit), volume.uomDimensions, volume.lowerVerticalReference);
  if (type === 'MultiPolygon') return listOf(coordinates).map((rings) => ({ area: { rings: ringsIn(rings) }, floor }));
  if (radius === undefined || radius === null) return [{ area: { rings: ringsIn(coordinates) }, floor }];
  // Programs differ on whether the unit of the heights is also the radius's.
  if (volume.uomDimensions === 'FT')
    findings.warn('Some circles have heights in feet. Their radii were read as metres, which is the larger reading.');
  return [{ area: { centre: positionIn(center ?? coordinates), radius: checkedRadius(numberIn(radius)) }, floor }];
}

/** Every kind of restriction counts, since most countries prohibit little and ask for an authorisation instead. */
export function addEd269(zones: unknown[], list: ShapeList, findings: Findings): void {
  for (const [index, zone] of zones.entries()) {
    const { name, identifier, applicability } = isRecord(zone) ? zone : {};
    const isTimed = [applicability].flat().some((period) => isRecord(period) && period.permanent === 'NO');
    list.record({ name: nameAmong(Object.entries({ name, identifier })), where: `zone ${index + 1}` }, () => {
      const volumes = volumesIn(zone).flatMap((volume) => volumeOf(volume, findings));
      if (volumes.length === 0) throw new InputError('it has no geometry');
      return volumes.map((volume) => ({ ...volume, isTimed }));
    });
  }
}
