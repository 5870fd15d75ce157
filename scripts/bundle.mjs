import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';

/**
 * Compiles a TypeScript script with the source that it imports, as Node 20 cannot run it as it is.
 * @param {string} file
 * @returns {Promise<string>} the URL of the result
 */
export async function bundleScript(file) {
  const name = file.replace(/^scripts\/|\.ts$/g, '').replaceAll('/', '-');
  await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: { '@shared': resolve('src-shared') } },
    // Node cannot find the named exports of this CommonJS package.
    ssr: { noExternal: ['mgrs'] },
    build: {
      ssr: file,
      target: 'node20',
      outDir: 'out/scripts',
      emptyOutDir: false,
      rolldownOptions: { output: { entryFileNames: `${name}.js`, codeSplitting: false } },
    },
  });
  return pathToFileURL(`out/scripts/${name}.js`).href;
}
