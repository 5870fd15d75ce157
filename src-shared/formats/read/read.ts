import { InputError } from '../../common/errors';
import { Findings, type Guesses } from './findings';
import { checkFileSize } from './limits';
import { type ReadOptions, type Remark, remarkOf } from './options';
import { type Contents, recognise } from './recognise';
import { sitesFromTable } from './table/sites';

export type { Contents };

/** Either the contents or the fault that stopped the reading, with all that was guessed on the way. */
export type Reading = { guesses: Guesses; warnings: Remark[] } & (
  { contents: Contents; fault?: undefined } | { contents?: undefined; fault: Remark }
);

function readContents(bytes: Uint8Array, options: ReadOptions, findings: Findings): Contents {
  checkFileSize(bytes.length);
  const [format, open] = recognise(bytes, options, findings);
  findings.guesses.format = format;
  const opened = open();
  if ('sites' in opened) return opened;
  const width = opened.rows.reduce((widest, { cells }) => Math.max(widest, cells.length), opened.headers.length);
  return sitesFromTable(
    { ...opened, headers: Array.from({ length: width }, (_, column) => opened.headers[column] ?? '') },
    options,
    findings,
  );
}

/** Reads a site list or a mission in any format, which it tells by the content. Call it inside `withModules`. */
export function inspectFile(bytes: Uint8Array, options: ReadOptions = {}): Reading {
  const findings = new Findings();
  const { guesses, warnings } = findings;
  try {
    return { guesses, warnings, contents: readContents(bytes, options, findings) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { guesses, warnings, fault: remarkOf(error) };
  }
}
