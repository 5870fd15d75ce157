import { describe, expect, it } from 'vitest';
import { emptyMission } from '../../mission/samples/empty';
import { read } from './test-support';
import { planUpdate } from './update';

const KEYS = ['0b1f6c52-7a0e-4c19-9d55-3e8a1c27f4b0', 'c94d20e7-15b3-4f6a-8a21-77d0e5b9a3c8'];
const KEYED = `id,name,lat,lon\n${KEYS[0]},Sluice,52.1,5.1\n${KEYS[1]},Ford,52.2,5.2`;
const ORGANISED =
  'OrganizationIdentifier,MonitoringLocationIdentifier,lat,lon\nRIVERS,R-1,52.1,5.1\nRIVERS,R-2,52.2,5.2\nLAKES,L-1,52.3,5.3';

const idsIn = (text) => read(text).sites.map(({ id }) => id);

describe('a site’s id', () => {
  it('is its name, rather than a key that a program made up', () => expect(idsIn(KEYED)).toEqual(['Sluice', 'Ford']));

  it('is never its organisation’s', () => expect(idsIn(ORGANISED)).toEqual(['R-1', 'R-2', 'L-1']));

  it('is the key, if it has nothing else', () => {
    expect(idsIn(`id,lat,lon\n${KEYS[0]},52.1,5.1\n${KEYS[1]},52.2,5.2`)).toEqual(KEYS);
  });
});

describe('a mission that knows its sites by other ids', () => {
  function update(ids, text) {
    const sites = ids.map((id, at) => ({ id, lat: 52.1 + at / 10, lon: 5.1 + at / 10, rate: 1 }));
    const { added, changed, unchanged, absent } = planUpdate({ ...emptyMission(''), sites }, read(text), {
      removeAbsent: true,
    });
    const idsOf = (some) => some.map(({ id }) => id);
    return {
      added: idsOf(added),
      moved: changed.map(({ after }) => after.id),
      same: idsOf(unchanged),
      absent: idsOf(absent),
    };
  }

  it('matches them by their keys, even after a move', () => {
    expect(update(KEYS, KEYED.replace('52.2,', '52.25,'))).toEqual({
      added: [],
      moved: [KEYS[1]],
      same: [KEYS[0]],
      absent: [],
    });
  });

  it('matches them by an organisation and a position', () => {
    const ids = ['RIVERS', 'RIVERS (2)', 'LAKES'];
    expect(update(ids, ORGANISED)).toEqual({ added: [], moved: [], same: ids, absent: [] });
  });

  it('does not take an organisation’s new site for an old one that moved', () => {
    expect(update(['RIVERS', 'RIVERS (2)', 'LAKES'], ORGANISED.replace('L-1,52.3', 'L-2,52.9'))).toMatchObject({
      added: ['L-2'],
      absent: ['LAKES'],
    });
  });

  it('matches a long id that was once rounded', () => {
    expect(update(['8931080019073512000'], 'id,lat,lon\n8931080019073512345,52.1,5.1').same).toHaveLength(1);
  });
});
