export const SCHEME = 'ferrydeck';
export const ORIGIN = `${SCHEME}://app`;

/** Set by `npm run dev`, and ignored in a production build. */
export const DEV_SERVER = import.meta.env.DEV ? process.env.ELECTRON_RENDERER_URL : undefined;

export const CONSOLE_URL = `${DEV_SERVER ?? ORIGIN}/`;

export function isConsolePage(url: string): boolean {
  return url.split('#')[0] === CONSOLE_URL;
}
