/** Times a launch with no test driver attached, since one slows the start of every process that it inspects. */
import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { TEST_FLAGS, type Application } from '../../../e2e/support/application';
import { PACKAGE_ROOT } from '../../../src-main/setup/paths';
import { chooseRuntime } from '../../../src-main/setup/runtime';

/** Milliseconds until the sites are on the map and in their table, and until the chart, coasts and routes show too. */
export type Launch = Record<'sites' | 'complete', number>;

/** Runs in the page, and gives times since 1970. */
async function watchPage(): Promise<Launch> {
  const shown = async (...selectors: string[]): Promise<number> => {
    while (!selectors.every((selector) => document.querySelector(selector))) await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve));
    return Date.now();
  };
  const drawn = (layer: string): string => `[data-layer=${layer}][data-state=drawn]`;
  const sites = await shown(drawn('sites'), '[role=gridcell]');
  return { sites, complete: await shown(drawn('world'), drawn('lines'), '.plot canvas') };
}

/** An application that is Ferrydeck, but prints those times and quits. Gives its folder. */
function writeWatcher(app: Application): string {
  const folder = app.makeFolder('watcher');
  const manifest = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8'));
  const source = `
    import { app } from 'electron';
    import ${JSON.stringify(pathToFileURL(join(PACKAGE_ROOT, manifest.main)))};
    app.once('web-contents-created', (_, contents) => contents.once('dom-ready', async () => {
      console.log(JSON.stringify(await contents.mainFrame.executeJavaScript(${JSON.stringify(`(${watchPage})()`)})));
      app.quit();
    }));`;
  writeFileSync(join(folder, 'main.js'), source);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, main: 'main.js' }));
  return folder;
}

/** The middle one of so many launches of the application, which must not be running. */
export async function timeLaunch(app: Application, runs: number): Promise<Launch> {
  const { executable } = await chooseRuntime();
  const args = [...TEST_FLAGS, writeWatcher(app)];
  const launches: Launch[] = [];
  for (let run = 0; run < runs; run++) {
    const began = Date.now();
    const { stdout } = await promisify(execFile)(executable, args, { env: app.environment(), timeout: 120_000 });
    const { sites, complete }: Launch = JSON.parse(stdout);
    launches.push({ sites: sites - began, complete: complete - began });
  }
  return launches.sort((a, b) => a.complete - b.complete)[runs >> 1];
}
