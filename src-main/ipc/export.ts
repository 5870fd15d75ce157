import { join } from 'node:path';
import { shell } from 'electron';
import { z } from 'zod';
import type { ExportCalls, ExportOutcome } from '@shared/bridge/export';
import { InputError } from '@shared/common/errors';
import { mapSvg } from '@shared/formats/write/briefing/map';
import { withinDates } from '@shared/formats/write/dates/range';
import { exportPlanOf } from '@shared/formats/write/export-plan';
import { fileStem } from '@shared/formats/write/mission-file';
import { exportOptionsSchema, type ExportOptions } from '@shared/formats/write/options';
import type { ExportFile } from '@shared/formats/write/output';
import { exportSourceSchema, type ExportSource } from '@shared/formats/write/source';
import type { Context } from '../context';
import { Destinations } from '../export/destinations';
import { pdfOf, printPage } from '../export/print';
import { readWorld } from '../files/world';
import { exportOf, writeExport } from '../files/write-export';
import { FilesExist, replaceFile } from '../files/write-whole';
import { noArgs, type Handlers } from './handlers';

const sourceAndOptions = z.tuple([exportSourceSchema, exportOptionsSchema]);

async function briefingOf(source: ExportSource, options: ExportOptions): Promise<ExportFile> {
  const { files, warnings } = await exportOf(source, { ...options, format: 'briefing' });
  if (files.length === 0) throw new InputError(warnings.join(' '));
  return files[0];
}

export function exportHandlers({ window }: Context): Handlers<ExportCalls> {
  const destinations = new Destinations(window);
  let blocked: { source: ExportSource; options: ExportOptions; folder: string } | undefined;
  let lastWritten: string | undefined;

  async function write(job: NonNullable<typeof blocked>, replace: boolean): Promise<ExportOutcome> {
    const { source, options, folder } = job;
    blocked = undefined;
    try {
      const { files, leftovers } = await writeExport(source, options, folder, replace);
      lastWritten = join(folder, files[0]?.name ?? '');
      return { kind: 'written', folder, names: files.map(({ name }) => name), leftovers };
    } catch (error) {
      if (!(error instanceof FilesExist)) throw error;
      blocked = job;
      return { kind: 'exist', folder, names: error.names };
    }
  }

  async function save(name: string, content: () => string | Promise<Uint8Array>): Promise<string | null> {
    const path = await destinations.chooseFile(name);
    if (path === undefined) return null;
    await replaceFile(path, await content());
    lastWritten = path;
    return lastWritten;
  }

  return {
    exportFiles: {
      args: sourceAndOptions,
      async run(source, options) {
        blocked = undefined;
        const folder = await destinations.chooseFolder();
        return folder === undefined ? { kind: 'cancelled' } : write({ source, options, folder }, false);
      },
    },
    replaceExportFiles: {
      args: noArgs,
      run() {
        if (!blocked) throw new InputError('No export is waiting to replace files.');
        return write(blocked, true);
      },
    },
    showExportedFile: {
      args: noArgs,
      run() {
        if (lastWritten) shell.showItemInFolder(lastWritten);
      },
    },
    drawBriefingMap: {
      args: sourceAndOptions,
      run: async (source, options) =>
        mapSvg(withinDates(exportPlanOf(source), options), options.units, await readWorld()),
    },
    printBriefing: {
      args: sourceAndOptions,
      run: async (source, options) => printPage(await briefingOf(source, options)),
    },
    saveBriefingPdf: {
      args: sourceAndOptions,
      run: (source, options) =>
        save(`${fileStem(source.mission.name)} briefing.pdf`, async () => pdfOf(await briefingOf(source, options))),
    },
    saveTextFile: {
      args: z.tuple([z.object({ name: z.string().min(1).max(255), text: z.string() })]),
      run: ({ name, text }) => save(name, () => text),
    },
  };
}
