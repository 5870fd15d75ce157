import type { Database } from 'better-sqlite3';
import { screen, type BrowserWindow, type Rectangle } from 'electron';
import { z } from 'zod';
import type { Log } from '../log';
import { readPreferences, writePreference } from '../store/preferences';

const PREFERENCE = 'windowPlacement';
const FIRST_SIZE = { width: 1440, height: 900 };
const SETTLE_MS = 500;

const placementSchema = z.object({
  x: z.int32(),
  y: z.int32(),
  width: z.int32().positive(),
  height: z.int32().positive(),
  maximized: z.boolean(),
});

/** Where the window last was, moved and shrunk as needed to fit the screens that there are now. */
export function rememberedPlacement(db: Database): { bounds: Partial<Rectangle>; maximized: boolean } {
  const saved = placementSchema.safeParse(readPreferences(db)[PREFERENCE]).data;
  const area = (saved ? screen.getDisplayMatching(saved) : screen.getPrimaryDisplay()).workArea;
  const width = Math.min((saved ?? FIRST_SIZE).width, area.width);
  const height = Math.min((saved ?? FIRST_SIZE).height, area.height);
  if (!saved) return { bounds: { width, height }, maximized: false };
  const x = Math.max(area.x, Math.min(saved.x, area.x + area.width - width));
  const y = Math.max(area.y, Math.min(saved.y, area.y + area.height - height));
  return { bounds: { x, y, width, height }, maximized: saved.maximized };
}

export function rememberPlacement(window: BrowserWindow, db: Database, log: Log): void {
  let timer: NodeJS.Timeout | undefined;
  const save = (): void => {
    clearTimeout(timer);
    if (window.isDestroyed()) return;
    try {
      writePreference(db, PREFERENCE, { ...window.getNormalBounds(), maximized: window.isMaximized() });
    } catch (error) {
      log("The window's place was not saved", error);
    }
  };
  const saveOnceSettled = (): void => {
    clearTimeout(timer);
    timer = setTimeout(save, SETTLE_MS);
  };
  window.on('resize', saveOnceSettled).on('move', saveOnceSettled).on('close', save);
}
