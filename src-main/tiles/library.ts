import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { z } from 'zod';
import {
  ONLINE_LAYER,
  OPENSTREETMAP,
  type MapFile,
  type MapLayers,
  type OnlineMap,
  type TileAnswer,
} from '@shared/bridge/tiles';
import { messageOf } from '@shared/common/errors';
import { checkTileTemplate, tileUrl, type TileAddress } from '@shared/geo/tile-template';
import { renamePatientlySync } from '../files/held-files';
import type { Archive } from './archive';
import type { OnlineTiles } from './online';
import { archiveProblem, openArchive } from './open-archive';
import { recogniseTile } from './tile-bytes';

export const onlineMapSchema = z.object({
  shown: z.boolean(),
  address: z.string().max(2000),
  attribution: z.string().max(200),
});

const savedSchema = z.object({
  files: z.array(z.object({ id: z.int().positive(), path: z.string(), shown: z.boolean() })),
  online: onlineMapSchema,
});

type Saved = z.infer<typeof savedSchema>;

function readSaved(path: string): Saved {
  try {
    return savedSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return { files: [], online: { shown: false, ...OPENSTREETMAP } };
  }
}

/**
 * The operator's map layers. They are remembered in a file of their own, and not among the preferences, which the
 * window can write: a path gets here only from the open dialog.
 */
export class MapLibrary {
  private saved: Saved;
  private readonly archives = new Map<string, Promise<Archive>>();

  constructor(
    private readonly savedPath: string,
    private readonly onlineTiles: OnlineTiles,
  ) {
    this.saved = readSaved(savedPath);
  }

  async list(): Promise<MapLayers> {
    const { files, online } = this.saved;
    const described = files.map(async (file): Promise<MapFile> => {
      const named = { ...file, name: basename(file.path) };
      try {
        return { ...named, contents: (await this.open(file.path)).contents };
      } catch (error) {
        return { ...named, problem: messageOf(error) };
      }
    });
    return { files: await Promise.all(described), online };
  }

  /** Puts a file on top. One that cannot be shown is refused, and not remembered. */
  async add(path: string): Promise<MapLayers> {
    await this.closeFile(path);
    await this.open(path);
    const { files } = this.saved;
    const id = Math.max(ONLINE_LAYER, ...files.map((file) => file.id)) + 1;
    return this.save({ files: [...files.filter((file) => file.path !== path), { id, path, shown: true }] });
  }

  show(id: number, shown: boolean): Promise<MapLayers> {
    return this.save({ files: this.saved.files.map((file) => (file.id === id ? { ...file, shown } : file)) });
  }

  async remove(id: number): Promise<MapLayers> {
    const removed = this.saved.files.find((file) => file.id === id);
    if (removed) await this.closeFile(removed.path);
    return this.save({ files: this.saved.files.filter((file) => file.id !== id) });
  }

  async setOnline(online: OnlineMap): Promise<MapLayers> {
    checkTileTemplate(online.address);
    return this.save({ online });
  }

  async read(layerId: number, address: TileAddress): Promise<TileAnswer> {
    const { files, online } = this.saved;
    if (layerId === ONLINE_LAYER) return online.shown ? this.onlineTiles.read(tileUrl(online.address, address)) : {};
    const path = files.find(({ id }) => id === layerId)?.path;
    if (path === undefined) return {};
    let archive: Archive | undefined;
    try {
      archive = await this.open(path);
      const bytes = await archive.read(address);
      return { tile: bytes && recogniseTile(bytes) };
    } catch (error) {
      return { problem: archive ? archiveProblem(path, error) : messageOf(error) };
    }
  }

  /** Lets go of every file. */
  async close(): Promise<void> {
    await Promise.all([...this.archives.keys()].map((path) => this.closeFile(path)));
  }

  private open(path: string): Promise<Archive> {
    const opening =
      this.archives.get(path) ??
      openArchive(path).catch((error: unknown) => {
        this.archives.delete(path);
        throw error;
      });
    this.archives.set(path, opening);
    return opening;
  }

  private async closeFile(path: string): Promise<void> {
    const opening = this.archives.get(path);
    this.archives.delete(path);
    await opening?.then((archive) => archive.close()).catch(() => undefined);
  }

  private save(changes: Partial<Saved>): Promise<MapLayers> {
    const saved = { ...this.saved, ...changes };
    writeFileSync(`${this.savedPath}.new`, JSON.stringify(saved, null, 2), { flush: true });
    renamePatientlySync(`${this.savedPath}.new`, this.savedPath);
    this.saved = saved;
    return this.list();
  }
}
