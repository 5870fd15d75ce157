import { expect, test } from 'vitest';
import { filterSites, sortSites } from './site-rows';

const site = (id: string, rest = {}) => ({ id, lat: 0, lon: 0, rate: 1, ...rest });
const ids = (sites: { id: string }[]) => sites.map(({ id }) => id);

test('the filter ignores case, accents and the order of words, and finds a group by its members', () => {
  const sites = [site('San Cristóbal'), site('Santa Fe'), site('Hub', { members: [site('Hub'), site('Cristo (2)')] })];
  expect(ids(filterSites(sites, 'cristob SAN'))).toEqual(['San Cristóbal']);
  expect(ids(filterSites(sites, '(2'))).toEqual(['Hub']);
  expect(filterSites(sites, '  ')).toBe(sites);
});

test('names sort as people count', () => {
  const sites = [site('Site 10'), site('site 2'), site('Site 1')];
  expect(ids(sortSites(sites, { column: 'id', descending: false }, undefined))).toEqual([
    'Site 1',
    'site 2',
    'Site 10',
  ]);
});

test('by fill, sites with no capacity or no calls come last', () => {
  const sites = [
    site('Open'),
    site('Unserved', { capacity: 1 }),
    site('Half', { capacity: 10 }),
    site('Full', { capacity: 2 }),
  ];
  const peaks = new Map(Object.entries({ Open: 900, Half: 5, Full: 2 }));
  expect(ids(sortSites(sites, { column: 'fill', descending: true }, peaks))).toEqual([
    'Full',
    'Half',
    'Open',
    'Unserved',
  ]);
});
