import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../src-main/temporary-folder';
import { isInstalled, nodeProblem } from './installation.mjs';

test('only a Node that the bundler runs on passes', () => {
  const versions = ['18.20.4', '20.18.3', '20.19.0', '21.7.3', '22.11.0', '22.12.0', '23.0.0', '24.1.0'];
  expect(versions.filter((version) => !nodeProblem(version))).toEqual(['20.19.0', '22.12.0', '23.0.0', '24.1.0']);
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  expect(packages[''].engines.node).toBe(packages['node_modules/rolldown'].engines.node);
});

test("an installation that lacks this system's native part is not whole", () => {
  const root = temporaryFolder();
  const native = (os) => ({ version: '1.0.0', optional: true, os: [os], cpu: ['x64'] });
  const packages = {
    '': {},
    'node_modules/bundler': { version: '1.0.0' },
    'node_modules/extra': { version: '1.0.0', optional: true },
    'node_modules/binding-linux-x64-gnu': native('linux'),
    'node_modules/binding-linux-x64-musl': native('linux'),
    'node_modules/binding-win32-x64-msvc': native('win32'),
  };
  writeFileSync(join(root, 'package-lock.json'), JSON.stringify({ packages }));
  function install(name, version = '1.0.0') {
    mkdirSync(join(root, 'node_modules', name), { recursive: true });
    writeFileSync(join(root, 'node_modules', name, 'package.json'), JSON.stringify({ version }));
  }
  const debian = { os: 'linux', cpu: 'x64', libc: 'glibc' };

  install('bundler');
  expect(isInstalled(root, debian)).toBe(false);
  install('binding-linux-x64-gnu');
  expect(isInstalled(root, debian)).toBe(true);
  expect(isInstalled(root, { ...debian, libc: 'musl' })).toBe(false);
  expect(isInstalled(root, { os: 'win32', cpu: 'x64' })).toBe(false);
  install('bundler', '0.9.0');
  expect(isInstalled(root, debian)).toBe(false);
});
