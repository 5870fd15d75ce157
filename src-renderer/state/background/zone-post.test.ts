import { expect, test } from 'vitest';
import { emptyMission } from '@shared/mission/samples/empty';
import type { Mission, Zone } from '@shared/mission/schema';
import { ZoneReceiver, ZoneSender } from './zone-post';

const zone = (id: string): Zone => ({ id, kind: 'keep-out', centre: { lat: 0, lon: 0 }, radius: 10 });
const missionWith = (zones: Zone[]): Mission => ({ ...emptyMission('Post'), zones });

test('a zone crosses to the worker once, and missions arrive whole however their zones come and go', () => {
  const [sender, receiver] = [new ZoneSender(), new ZoneReceiver()];
  const send = (mission: Mission): string[] => {
    const parcel = structuredClone(sender.pack(mission)) as { added: Map<number, Zone> };
    expect(receiver.unpack(parcel)).toEqual(mission);
    return [...parcel.added.values()].map(({ id }) => id);
  };
  const [coast, range] = [zone('Coast'), zone('Range')];
  const first = missionWith([coast, range]);
  expect(send(first)).toEqual(['Coast', 'Range']);
  expect(send({ ...first, name: 'Edited' })).toEqual([]);
  for (const id of 'abcdef') expect(send(missionWith([zone(id), coast]))).toEqual([id]);
  expect(send(first)).toEqual(['Range']);
  expect(receiver.unpack(sender.pack([1, 2]))).toEqual([1, 2]);
});
