import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { app, BrowserWindow, session, type WebContents } from 'electron';
import { InputError } from '@shared/common/errors';
import type { ExportFile } from '@shared/formats/write/output';
import { writeWhole } from '../files/write-whole';
import { CONFINED } from '../window/security';

const LETTER_COUNTRIES = ['US', 'CA', 'MX', 'PH'];
const FOOTER =
  '<div style="width:100%;margin:0 14mm;display:flex;justify-content:space-between;font:8px sans-serif;color:#556375">' +
  '<span class="title"></span><span><span class="pageNumber"></span> / <span class="totalPages"></span></span></div>';

/** Lays a page out in a hidden window with no script and no bridge. The page's own policy lets it load nothing. */
async function withPage<Value>(page: ExportFile, use: (contents: WebContents) => Promise<Value>): Promise<Value> {
  const folder = await mkdtemp(join(tmpdir(), 'ferrydeck-print-'));
  const pages = session.fromPartition('print');
  const window = new BrowserWindow({ show: false, webPreferences: { ...CONFINED, javascript: false, session: pages } });
  try {
    await writeWhole(folder, [page]);
    await window.loadFile(join(folder, page.name));
    return await use(window.webContents);
  } finally {
    window.destroy();
    await rm(folder, { recursive: true, force: true });
  }
}

export function pdfOf(page: ExportFile): Promise<Uint8Array> {
  return withPage(page, (contents) =>
    contents.printToPDF({
      pageSize: LETTER_COUNTRIES.includes(app.getLocaleCountryCode()) ? 'Letter' : 'A4',
      printBackground: true,
      displayHeaderFooter: true,
      headerTemplate: '<span></span>',
      footerTemplate: FOOTER,
    }),
  );
}

/** False if the operator cancels. */
export function printPage(page: ExportFile): Promise<boolean> {
  return withPage(page, async (contents) => {
    if ((await contents.getPrintersAsync()).length === 0) {
      throw new InputError('No printer is set up on this computer. Save the briefing as PDF instead.');
    }
    return new Promise((resolve, reject) => {
      contents.print({ printBackground: true }, (isPrinted, reason) => {
        if (isPrinted || /cancel/i.test(reason)) resolve(isPrinted);
        else reject(new InputError(`Printing failed: ${reason}. Save the briefing as PDF instead.`));
      });
    });
  });
}
