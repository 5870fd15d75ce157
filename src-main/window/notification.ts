import { Notification, type BrowserWindow } from 'electron';

/** A notification that is collected as garbage no longer reports its click. */
const showing = new Set<Notification>();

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
  const notification = new Notification({ title, body: asText(body), urgency: 'critical' });
  showing.add(notification);
  notification.on('close', () => showing.delete(notification));
  notification.on('click', () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    onClick();
  });
  notification.show();
}
