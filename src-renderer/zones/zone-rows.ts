import { formatCount } from '@shared/common/format';
import { looseText } from '@shared/common/text';
import type { Mission, Zone } from '@shared/mission/schema';

/** An entry of the list: one zone, all the pieces of land, or a channel through them. */
export interface ZoneRow {
  kind: 'zone' | 'land' | 'channel';
  name: string;
  detail: string;
  zones: Zone[];
  state: 'on' | 'off' | 'mixed';
}

export const KIND_NAMES = { 'keep-out': 'Keep out', 'keep-in': 'Keep within' } as const;

function stateOf(zones: readonly Zone[]): ZoneRow['state'] {
  return zones.every(({ off }) => off) ? 'off' : zones.some(({ off }) => off) ? 'mixed' : 'on';
}

function landRow(pieces: Zone[]): ZoneRow {
  const state = stateOf(pieces);
  const detail = state === 'off' ? 'Off' : formatCount(pieces.length, 'piece');
  return { kind: 'land', name: 'Land', detail, zones: pieces, state };
}

function zoneRow(zone: Zone): ZoneRow {
  const whyOff = zone.floor === undefined ? 'Off' : 'Off: above';
  const detail = zone.off ? whyOff : KIND_NAMES[zone.kind];
  return { kind: 'zone', name: zone.id, detail, zones: [zone], state: stateOf([zone]) };
}

export function zoneRows({ zones = [], channels = [] }: Pick<Mission, 'zones' | 'channels'>): ZoneRow[] {
  const land = zones.filter((zone) => zone.land);
  return [
    ...(land.length > 0 ? [landRow(land)] : []),
    ...channels.map(({ id }): ZoneRow => ({
      kind: 'channel',
      name: id,
      detail: 'Through land',
      zones: [],
      state: 'on',
    })),
    ...zones.filter((zone) => !zone.land).map(zoneRow),
  ];
}

export function filterRows(rows: ZoneRow[], filter: string): ZoneRow[] {
  const wanted = looseText(filter);
  return wanted === '' ? rows : rows.filter(({ name }) => looseText(name).includes(wanted));
}

/** For the heading, which is all that shows while the list is folded. */
export function summariseRows(rows: readonly ZoneRow[]): string {
  const [[land], channels, zones] = ['land', 'channel', 'zone'].map((kind) => rows.filter((row) => row.kind === kind));
  const off = zones.filter(({ state }) => state === 'off').length;
  const count =
    zones.length === rows.length ? zones.length.toLocaleString('en-US') : formatCount(zones.length, 'other');
  const parts = [
    land && (land.state === 'off' ? 'Land (off)' : 'Land'),
    channels.length > 0 && formatCount(channels.length, 'channel'),
    zones.length > 0 && count + (off > 0 ? ` (${off.toLocaleString('en-US')} off)` : ''),
  ];
  return parts.filter(Boolean).join(', ') || 'None';
}
