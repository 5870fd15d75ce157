// Electron is simulated here, as its manual describes it on Windows and macOS.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import builderConfig from '../../electron-builder.config.js';
import { identifyToWindows, onNotificationFailure, showNotification } from './notification';

const electron = await vi.hoisted(async () => {
  const { EventEmitter } = await import('node:events');
  const system = { isSupported: true, isSigned: true, shown: [] };
  class Notification extends EventEmitter {
    static isSupported = () => system.isSupported;
    constructor(readonly options) {
      super();
    }
    show() {
      if (system.isSigned) system.shown.push(this.options);
      else this.emit('failed', {}, 'UNErrorDomain error 1');
    }
  }
  const app = { isPackaged: true, setAppUserModelId: vi.fn(), dock: { bounce: vi.fn() } };
  return { system, Notification, app, shell: { beep: vi.fn() } };
});
vi.mock('electron', () => electron);

const window = { isFocused: () => false, flashFrame: vi.fn(), once: vi.fn() };
const alert = () => showNotification(window, { title: 'Ash overflows', body: 'In 5 min' }, vi.fn());
const runOn = (platform) => vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);

beforeEach(() => {
  vi.clearAllMocks();
  Object.assign(electron.system, { isSupported: true, isSigned: true, shown: [] });
});
afterEach(() => void vi.restoreAllMocks());

test("on Windows, the application takes its shortcut's id", () => {
  runOn('win32');
  identifyToWindows();
  electron.app.isPackaged = false;
  identifyToWindows();
  runOn('darwin');
  identifyToWindows();
  expect(electron.app.setAppUserModelId.mock.calls).toEqual([[builderConfig.appId], [process.execPath]]);
});

test('a notification stays until it is dismissed', () => {
  alert();
  expect(electron.system.shown).toMatchObject([{ title: 'Ash overflows', urgency: 'critical', timeoutType: 'never' }]);
  expect(electron.shell.beep).not.toHaveBeenCalled();
});

test.each([{ isSigned: false }, { isSupported: false }])(
  'with %o, each alert beeps, and the first says why',
  (lack) => {
    Object.assign(electron.system, lack);
    const report = vi.fn();
    onNotificationFailure(report);
    alert();
    alert();
    expect(electron.shell.beep).toHaveBeenCalledTimes(2);
    expect(electron.app.dock.bounce).toHaveBeenCalledWith('critical');
    expect(report).toHaveBeenCalledOnce();
  },
);
