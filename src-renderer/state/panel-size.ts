import { z } from 'zod';
import { Remembered } from './preferences.svelte';

/** The pixels that the operator gave the `ResizablePanel` with this label. Null until they resize it. */
export function panelSize(label: string): Remembered<number | null> {
  return new Remembered(`panel:${label}`, z.number().nullable(), null);
}
