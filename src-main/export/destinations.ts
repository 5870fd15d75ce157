import { basename, dirname, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';

/** Asks the operator where to write, starting from where they last chose. */
export class Destinations {
  private lastFolder: string | undefined;

  constructor(private readonly parent: () => BrowserWindow) {}

  async chooseFolder(): Promise<string | undefined> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.parent(), {
      title: 'Export to a folder',
      buttonLabel: 'Export here',
      defaultPath: this.startFolder(),
      properties: ['openDirectory', 'createDirectory', 'promptToCreate'],
    });
    if (canceled || filePaths.length === 0) return undefined;
    this.lastFolder = filePaths[0];
    return this.lastFolder;
  }

  /** The dialog itself asks before replacing a file, so the path is used exactly as it was chosen. */
  async chooseFile(suggestedName: string): Promise<string | undefined> {
    const extension = extname(suggestedName).slice(1);
    // A mission that is saved as .ferrydeck opens with a double click.
    const extensions = suggestedName.endsWith('.ferrydeck.json') ? [extension, 'ferrydeck'] : [extension];
    const { canceled, filePath } = await dialog.showSaveDialog(this.parent(), {
      defaultPath: join(this.startFolder(), basename(suggestedName)),
      filters: extension ? [{ name: `${extension.toUpperCase()} file`, extensions }] : [],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return undefined;
    this.lastFolder = dirname(filePath);
    return filePath;
  }

  private startFolder(): string {
    try {
      return this.lastFolder ?? app.getPath('documents');
    } catch {
      return app.getPath('home');
    }
  }
}
