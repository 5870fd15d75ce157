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

const manifest = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8'));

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

/** Electron with an empty page, to set the times against. */
const EMPTY_APPLICATION = `
  app.whenReady().then(() => new BrowserWindow({ width: 1440, height: 900 }).loadURL('data:text/html,'));`;

async function watchEmptyPage(): Promise<Launch> {
  await new Promise(requestAnimationFrame);
  return { sites: Date.now(), complete: Date.now() };
}

/** An application that runs `main`, prints the times that `watch` gives in its page, and quits. Gives its folder. */
function writeWatched(app: Application, name: string, main: string, watch: () => Promise<Launch>): string {
  const folder = app.makeFolder(name);
  const source = `
    import { app, BrowserWindow } from 'electron';
    ${main}
    app.once('web-contents-created', (_, contents) => contents.once('dom-ready', async () => {
      console.log(JSON.stringify(await contents.mainFrame.executeJavaScript(${JSON.stringify(`(${watch})()`)})));
      app.quit();
    }));`;
  writeFileSync(join(folder, 'main.js'), source);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, main: 'main.js' }));
  return folder;
}

/** Medians over so many launches of the application, which must not be running, each after one of an empty window. */
export async function timeLaunch(app: Application, runs: number): Promise<Launch & { empty: number }> {
  const { executable } = await chooseRuntime();
  const launch = async (folder: string): Promise<Launch> => {
    const [began, options] = [Date.now(), { env: app.environment(), timeout: 120_000 }];
    const { stdout } = await promisify(execFile)(executable, [...TEST_FLAGS, folder], options);
    const { sites, complete }: Launch = JSON.parse(stdout);
    return { sites: sites - began, complete: complete - began };
  };
  const main = `import ${JSON.stringify(pathToFileURL(join(PACKAGE_ROOT, manifest.main)))};`;
  const [empty, ours] = [
    writeWatched(app, 'empty', EMPTY_APPLICATION, watchEmptyPage),
    writeWatched(app, 'watched', main, watchPage),
  ];
  const launches: (Launch & { empty: number })[] = [];
  for (let run = 0; run < runs; run++) launches.push({ empty: (await launch(empty)).sites, ...(await launch(ours)) });
  const median = (name: keyof Launch | 'empty'): number =>
    launches.map((times) => times[name]).sort((a, b) => a - b)[runs >> 1];
  return { sites: median('sites'), complete: median('complete'), empty: median('empty') };
}
