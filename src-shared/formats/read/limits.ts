import { InputError } from '../../errors';
import { LIMITS } from '../../mission/schema';

export function checkFileSize(bytes: number, subject = 'The file is'): void {
  if (bytes > LIMITS.fileBytes)
    throw new InputError(`${subject} larger than the limit of ${LIMITS.fileBytes / 1e6} MB.`);
}
