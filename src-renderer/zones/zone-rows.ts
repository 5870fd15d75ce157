import { formatCount } from '@shared/common/format';
import { looseText } from '@shared/common/text';
import type { Zone } from '@shared/mission/schema';

/** An entry of the list: one zone, or all the pieces of land. */
export interface ZoneRow {
  key: string;
  name: string;
  detail: string;
  zones: Zone[];
  isLand: boolean;
  state: 'on' | 'off' | 'mixed';
}

export const KIND_NAMES = { 'keep-out': 'Keep out', 'keep-in': 'Keep within' } as const;

function stateOf(zones: readonly Zone[]): ZoneRow['state'] {
  return zones.every(({ off }) => off) ? 'off' : zones.some(({ off }) => off) ? 'mixed' : 'on';
}

export function zoneRows(zones: readonly Zone[]): ZoneRow[] {
  const land = zones.filter((zone) => zone.land);
  const rows = zones
    .filter((zone) => !zone.land)
    .map((zone) => ({
      key: `zone ${zone.id}`,
      name: zone.id,
      detail: zone.off ? 'Off' : KIND_NAMES[zone.kind],
      zones: [zone],
      isLand: false,
      state: stateOf([zone]),
    }));
  if (land.length === 0) return rows;
  const detail = formatCount(land.length, 'piece');
  return [{ key: 'land', name: 'Land', detail, zones: land, isLand: true, state: stateOf(land) }, ...rows];
}

export function filterRows(rows: ZoneRow[], filter: string): ZoneRow[] {
  const wanted = looseText(filter);
  return wanted === '' ? rows : rows.filter(({ name }) => looseText(name).includes(wanted));
}

/** For the heading, which is all that shows while the list is folded. */
export function summariseRows(rows: readonly ZoneRow[]): string {
  const others = rows.filter(({ isLand }) => !isLand);
  const off = others.filter(({ state }) => state === 'off').length;
  const land = rows.find(({ isLand }) => isLand);
  const parts = [
    land && (land.state === 'off' ? 'Land off' : 'Land'),
    others.length > 0 && formatCount(others.length, 'zone') + (off > 0 ? ` (${off.toLocaleString('en-US')} off)` : ''),
  ];
  return parts.filter(Boolean).join(', ') || 'None';
}
