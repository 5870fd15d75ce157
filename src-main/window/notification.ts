import { app, Notification, shell, type BrowserWindow } from 'electron';

/** The installer gives its shortcut the same id: `appId` in electron-builder.config.js. */
const APP_ID = 'org.ferrydeck.console';

export const NO_NOTIFICATIONS =
  'This system does not show notifications from Ferrydeck. An urgent alert beeps instead, so keep the sound on or this window in view.';

/** A notification that is collected as garbage no longer reports its click. */
const showing = new Set<Notification>();
let reportFailure: ((cause: string) => void) | undefined;

/** Windows shows a notification only from an application whose id is that of a shortcut in the Start menu. */
export function identifyToWindows(): void {
  if (process.platform === 'win32') app.setAppUserModelId(app.isPackaged ? APP_ID : process.execPath);
}

/** Reports the first notification that fails. On macOS, all of an unsigned application's do. */
export function onNotificationFailure(listener: (cause: string) => void): void {
  reportFailure = listener;
}

function alertWithoutNotification(cause: string): void {
  shell.beep();
  // Only macOS has a Dock.
  app.dock?.bounce('critical');
  reportFailure?.(cause);
  reportFailure = undefined;
}

/** Linux notification servers read the body as markup. */
function asText(body: string): string {
  return process.platform === 'linux' ? body.replaceAll('<', '‹').replaceAll('>', '›').replaceAll('&', '＆') : body;
}

/** Draws the operator's attention. A click brings up the window. */
export function showNotification(
  window: BrowserWindow,
  { title, body }: { title: string; body: string },
  onClick: () => void,
): void {
  if (!window.isFocused()) {
    window.flashFrame(true);
    window.once('focus', () => window.flashFrame(false));
  }
  if (!Notification.isSupported()) return alertWithoutNotification('Notifications are not supported');
  const notification = new Notification({ title, body: asText(body), urgency: 'critical', timeoutType: 'never' });
  showing.add(notification);
  notification.on('close', () => showing.delete(notification));
  notification.on('failed', (_event, cause) => {
    showing.delete(notification);
    alertWithoutNotification(cause);
  });
  notification.on('click', () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    onClick();
  });
  notification.show();
}
