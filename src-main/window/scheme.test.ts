import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../temporary-folder';
import { serveFile } from './scheme';

function serve(url: string, method = 'GET') {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'renderer', 'assets'), { recursive: true });
  for (const name of ['outside.js', 'renderer/index.html', 'renderer/assets/map-B_x-1.js'])
    writeFileSync(join(folder, name), name);
  return serveFile(join(folder, 'renderer'), { url, method });
}

it('serves its own files with their type and the policy', async () => {
  const [page, script] = await Promise.all([serve('ferrydeck://app/'), serve('ferrydeck://app/assets/map-B_x-1.js')]);
  expect(await page.text()).toBe('renderer/index.html');
  expect(page.headers.get('content-security-policy')).toContain("default-src 'none'; script-src 'self';");
  expect(script.headers.get('content-type')).toContain('text/javascript');
});

it.each([
  'ferrydeck://app/../outside.js',
  'ferrydeck://app/..%2foutside.js',
  'ferrydeck://app/%2e%2e/outside.js',
  'ferrydeck://app/assets/..%5c..%5coutside.js',
  'ferrydeck://app/index.html%00',
  'ferrydeck://app//index.html',
  'ferrydeck://app/assets',
  'ferrydeck://other/index.html',
])('has nothing at %s', async (url) => {
  expect((await serve(url)).status).toBe(404);
});

it('only reads', async () => {
  expect((await serve('ferrydeck://app/', 'PUT')).status).toBe(404);
});
