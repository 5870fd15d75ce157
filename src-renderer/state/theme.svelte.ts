import { MediaQuery } from 'svelte/reactivity';
import { routeColour } from '@shared/plan/route-colours';
import { coloursFor, FONT_FAMILY, type Colours } from '../ui/tokens';
import { preferences } from './preferences.svelte';

class Theme {
  readonly #systemIsDark = new MediaQuery('prefers-color-scheme: dark');
  readonly dark: boolean = $derived(
    preferences.theme.value === 'system' ? this.#systemIsDark.current : preferences.theme.value === 'dark',
  );
  readonly colours: Colours = $derived(coloursFor(this.dark));

  routeColour(routeIndex: number): string {
    return routeColour(routeIndex, this.dark);
  }

  /** Gives the tokens to the style sheets. */
  applyTo({ style }: HTMLElement): void {
    style.colorScheme = this.dark ? 'dark' : 'light';
    style.fontFamily = FONT_FAMILY;
    for (const [name, colour] of Object.entries(this.colours)) {
      style.setProperty(`--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`, colour);
    }
  }
}

export const theme = new Theme();
