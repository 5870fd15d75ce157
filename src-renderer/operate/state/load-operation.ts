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
  // A worker that fails says so to the first question about the forecast.
  const tell = (asked: Promise<void>): void => void asked.catch(() => undefined);
  tell(analyst.ask('load', rest));
  const pages: LogEntry[][] = [];
  for (let text = await readPage(0); text !== '[]';) {
    const next = readPage(pages.length + 1);
    tell(analyst.ask('extendLog', text));
    pages.push(JSON.parse(text));
    text = await next;
  }
  return { operation: { ...rest, log: pages.flat() }, acknowledgements };
}
