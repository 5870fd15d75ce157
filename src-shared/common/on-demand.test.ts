import { expect, it } from 'vitest';
import { OnDemand, withModules } from './on-demand';

it('loads only the modules that the work asks for, each once', async () => {
  const loaded = [];
  const [first, second] = [1, 2, 3].map(
    (value) =>
      new OnDemand(async () => {
        loaded.push(value);
        return { value };
      }),
  );
  expect(await withModules(() => first.get().value + second.get().value + first.get().value)).toBe(4);
  expect(loaded).toEqual([1, 2]);
});

it('passes on a failure to load', async () => {
  const missing = new OnDemand(() => Promise.reject(new Error('Gone')));
  await expect(withModules(() => missing.get())).rejects.toThrow('Gone');
});
