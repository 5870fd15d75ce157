import type { Colours } from '../ui/tokens';

/** The theme as plain data, which a worker can take. */
export interface Palette extends Colours {
  dark: boolean;
}
