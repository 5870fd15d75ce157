/** The main process lists its calls after this flag, and the preload makes a method for each. */
export const CALLS_FLAG = '--ferrydeck-calls=';

export function callChannel(name: string): string {
  return `call:${name}`;
}

export function eventChannel(name: string): string {
  return `event:${name}`;
}

/** The preload names an event here each time the page subscribes to one. */
export const LISTENING_CHANNEL = 'listening';
