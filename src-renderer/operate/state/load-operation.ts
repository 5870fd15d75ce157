import type { Acknowledgement, LogEntry, Operation } from '@shared/operation/schema';
import { call } from '../../state/bridge';
import type { Analyst } from '../worker/Analyst';

const PAGE_ENTRIES = 10_000;

/** Reads an operation into the window and its worker. A long log comes in pages, each parsed while the next is read. */
export async function loadOperation(
  id: number,
  analyst: Analyst,
): Promise<{ operation: Operation; acknowledgements: Acknowledgement[] }> {
  const { acknowledgements, ...rest } = await call('openOperation', id);
  const readPage = (page: number): Promise<string> => call('readLog', id, page * PAGE_ENTRIES, PAGE_ENTRIES);
  // If the worker fails, the first assessment reports it.
  const ignoreFailure = (): void => undefined;
  analyst.ask('load', rest).catch(ignoreFailure);
  const pages: LogEntry[][] = [];
  let text = await readPage(0);
  while (text !== '[]') {
    const next = readPage(pages.length + 1);
    analyst.ask('extendLog', text).catch(ignoreFailure);
    pages.push(JSON.parse(text));
    text = await next;
  }
  return { operation: { ...rest, log: pages.flat() }, acknowledgements };
}
