import { InputError, messageOf } from '@shared/common/errors';
import { checkFileSize } from '@shared/formats/read/limits';
import { call } from '../state/bridge';
import { type DialogName, shell } from '../state/shell.svelte';
import { toasts } from '../ui/toasts.svelte';

/** A file, or pasted text. */
export interface Source {
  name: string;
  bytes: Uint8Array;
  isPasted?: boolean;
}

/** What the import dialog has been handed, however it came. */
class Incoming {
  source: Source | undefined = $state.raw();
  kind: 'sites' | 'distances' = $state('sites');
  /** The dialog that asked for distances, to go back to. */
  #returnTo: DialogName | undefined;

  askForDistances(): void {
    this.#returnTo = shell.dialog === 'import' ? undefined : shell.dialog;
    this.kind = 'distances';
    shell.dialog = 'import';
  }

  async takeFiles([file, ...others]: File[]): Promise<void> {
    if (!file) return;
    try {
      checkFileSize(file.size);
      this.#show({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    } catch (error) {
      throw new InputError(
        `${file.name}: ${error instanceof InputError ? messageOf(error) : 'This is a folder, or cannot be read.'}`,
      );
    }
    if (others.length > 0) toasts.show({ message: `Files are imported one at a time. This is ${file.name}.` });
  }

  takeText(text: string): void {
    this.#show({ name: 'Pasted cells', bytes: new TextEncoder().encode(text), isPasted: true });
  }

  /** A file named on the command line that started the console, or on a later one. */
  async takeWaitingFile(): Promise<void> {
    const file = await call('takeWaitingFile');
    if (!file) return;
    this.kind = 'sites';
    this.#show(file);
  }

  close = (): void => {
    shell.dialog = this.#returnTo;
    this.forget();
  };

  forget(): void {
    this.source = undefined;
    this.kind = 'sites';
    this.#returnTo = undefined;
  }

  #show(source: Source): void {
    if (shell.dialog === 'distances') this.askForDistances();
    this.source = source;
    shell.dialog = 'import';
  }
}

export const incoming = new Incoming();
