import { InputError, messageOf } from '@shared/common/errors';
import { sumOf } from '@shared/common/lists';
import { checkFileSize } from '@shared/formats/read/limits';
import { packParts, shapefilePartOf } from '@shared/formats/read/shapefile-parts';
import { call } from '../state/bridge';
import { type DialogName, shell } from '../state/shell.svelte';
import { toasts } from '../ui/toasts.svelte';

/** A file, or pasted text. */
export interface Source {
  name: string;
  bytes: Uint8Array;
  isPasted?: boolean;
  /** The parts of a shapefile that have come so far. */
  parts?: File[];
}

async function bytesOf(file: File): Promise<Uint8Array> {
  try {
    checkFileSize(file.size);
    return new Uint8Array(await file.arrayBuffer());
  } catch (error) {
    throw new InputError(
      `${file.name}: ${error instanceof InputError ? messageOf(error) : 'This is a folder, or cannot be read.'}`,
    );
  }
}

async function readSource(file: File, parts: File[]): Promise<Source> {
  const shp = parts.find(({ name }) => shapefilePartOf(name)?.extension === 'shp');
  if (!shp) return { name: file.name, bytes: await bytesOf(file), parts };
  checkFileSize(
    sumOf(parts, ({ size }) => size),
    'Together, the shapefile’s parts are',
  );
  const contents = new Map<string, Uint8Array>();
  for (const part of parts) contents.set(part.name, await bytesOf(part));
  return { name: shp.name, bytes: await packParts(contents), parts };
}

/** What the import dialog has been handed, however it came. */
class Incoming {
  source: Source | undefined = $state.raw();
  kind: 'sites' | 'distances' | 'zones' = $state('sites');
  /** The dialog that asked for distances, to go back to. */
  #returnTo: DialogName | undefined;

  askForDistances(): void {
    this.#returnTo = shell.dialog === 'import' ? undefined : shell.dialog;
    this.kind = 'distances';
    shell.dialog = 'import';
  }

  askForZones(): void {
    this.forget();
    this.kind = 'zones';
    shell.dialog = 'import';
  }

  /** A shapefile's parts are taken together, and may also come one after another. Of other files, the first is taken. */
  async takeFiles(files: File[]): Promise<void> {
    const [first] = files;
    if (!first) return;
    const lead = files.find(({ name }) => shapefilePartOf(name)?.extension === 'shp') ?? first;
    const stem = shapefilePartOf(lead.name)?.stem;
    const isPart = ({ name }: File): boolean => stem !== undefined && shapefilePartOf(name)?.stem === stem;
    const parts = new Map([...(this.source?.parts ?? []), ...files].filter(isPart).map((part) => [part.name, part]));
    const source = await readSource(lead, [...parts.values()]);
    this.#show(source);
    if (files.some((file) => file !== lead && !isPart(file)))
      toasts.show({ message: `Files are imported one at a time. This is ${source.name}.` });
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
