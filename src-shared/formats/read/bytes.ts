import { InputError } from '../../common/errors';

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function damaged(subject: string): InputError {
  return new InputError(`The ${subject} is damaged or cut short.`);
}

/** Reading past the end of a view means damage. */
export function withinBounds<Value>(subject: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof RangeError ? damaged(subject) : error;
  }
}
