import { join } from 'node:path';
import { app, protocol, session, type WebPreferences } from 'electron';
import type { Log } from '../log';
import { PACKAGE_ROOT } from '../setup/paths';
import { DEV_SERVER, isConsolePage, SCHEME } from './address';
import { serveFile } from './scheme';

export const CONFINED: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  spellcheck: false,
};

/** Must run before the application is ready. */
export function confinePages(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
  // Each session's spell checker downloads a dictionary, even if no page ever uses it.
  app.on('session-created', (created) => {
    created.setSpellCheckerEnabled(false);
    created.setSpellCheckerLanguages([]);
  });
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-frame-navigate', (event) => {
      if (!event.isMainFrame || !isConsolePage(event.url)) event.preventDefault();
    });
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
  });
}

/** Pages get the built renderer's files, and no network, disk, downloads or devices. */
export function confineSession(log: Log): void {
  const pages = session.defaultSession;
  protocol.handle(SCHEME, (request) => serveFile(join(PACKAGE_ROOT, 'out', 'renderer'), request));
  // Writing to the clipboard is all that a "Copy" button needs.
  const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  pages.setPermissionRequestHandler((_contents, permission, answer) => answer(isAllowed(permission)));
  pages.setPermissionCheckHandler((_contents, permission) => isAllowed(permission));
  pages.on('will-download', (event) => event.preventDefault());
  const urls = ['http', 'https', 'ws', 'wss'].map((scheme) => `${scheme}://*/*`).concat('file:///*');
  pages.webRequest.onBeforeRequest({ urls }, ({ url }, answer) => {
    const cancel = !DEV_SERVER || new URL(url).host !== new URL(DEV_SERVER).host;
    if (cancel) log('Blocked a request', url);
    answer({ cancel });
  });
}
