// Runs a task of scripts/tasks, after installing the dependencies if they are missing or out of date.
// It starts on a fresh clone, so until then it uses Node alone.
import { spawnSync } from 'node:child_process';
import { lstatSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isInstalled, nodeProblem } from './installation.mjs';

const [task, ...args] = process.argv.slice(2);
process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function fail(message) {
  console.error(message);
  process.exit(1);
}

const problem = nodeProblem(process.versions.node);
if (problem) fail(problem);
if (!isInstalled('.')) {
  // npm would replace the link with a folder of its own.
  if (lstatSync('node_modules', { throwIfNoEntry: false })?.isSymbolicLink()) {
    fail('node_modules is a link to a folder that does not match package-lock.json. Update one of the two.');
  }
  console.error('Installing dependencies…');
  const install =
    'npm install --global=false --include=dev --no-save --ignore-scripts --no-audit --no-fund --loglevel=error';
  if (spawnSync(install, { shell: true, stdio: ['ignore', 2, 2] }).status !== 0) fail('The installation failed.');
}

try {
  const { bundleScript } = await import('./bundle.mjs');
  const { run } = await import(await bundleScript(`scripts/tasks/${task}.ts`));
  process.exitCode = await run(args);
} catch (error) {
  fail(error.message);
}
