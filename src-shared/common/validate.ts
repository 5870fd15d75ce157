import type { z } from 'zod';
import { InputError } from './errors';
import { quote } from './text';

type Issue = z.core.$ZodIssue;

const TYPE_NAMES = new Map([
  ['int', 'a whole number'],
  ['number', 'a number'],
  ['string', 'text'],
  ['boolean', 'true or false'],
  ['array', 'a list'],
  ['tuple', 'a list'],
  ['object', 'an object'],
]);

function child(value: unknown, key: PropertyKey): unknown {
  return typeof value === 'object' && value !== null ? (value as Record<PropertyKey, unknown>)[key] : undefined;
}

function describeValue(value: unknown): string {
  if (typeof value === 'string') return `the text ${quote(value)}`;
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** `sites[3].rate (site "Naxos")`: the path, and the id of the innermost thing on it that has one. */
function describePath(path: readonly PropertyKey[], input: unknown): string {
  let [text, owner, value] = ['', '', input];
  for (const key of path) {
    text += typeof key === 'number' ? `[${key}]` : `${text && '.'}${String(key)}`;
    value = child(value, key);
    const id = child(value, 'id') ?? child(value, 'site');
    if (typeof key === 'number' && typeof id === 'string' && id)
      owner = ` (${path[0] === 'zones' ? 'zone' : 'site'} ${quote(id)})`;
  }
  return text + owner;
}

function oneOf(values: readonly unknown[]): string {
  return values.map((value) => JSON.stringify(value)).join(' or ');
}

function describeRule(issue: Issue, value: unknown): string {
  if (value === undefined && issue.code !== 'custom') return 'is missing';
  const found = describeValue(value);
  if (issue.code === 'invalid_type') return `must be ${TYPE_NAMES.get(issue.expected) ?? issue.expected}, not ${found}`;
  if (issue.code === 'invalid_value') return `must be ${oneOf(issue.values)}, not ${found}`;
  if (issue.code === 'invalid_union' && 'options' in issue && Array.isArray(issue.options))
    return `must be ${oneOf(issue.options)}, not ${found}`;
  if (issue.code === 'too_small' || issue.code === 'too_big') {
    const [limit, open, closed] =
      issue.code === 'too_small' ? [issue.minimum, 'more than', 'at least'] : [issue.maximum, 'less than', 'at most'];
    const bound = `${issue.inclusive === false ? open : closed} ${limit.toLocaleString('en-US')}`;
    if (typeof value !== 'string' && !Array.isArray(value)) return `must be ${bound}, not ${found}`;
    if (value.length === 0) return 'must not be empty';
    return `must have ${bound} ${Array.isArray(value) ? 'entries' : 'characters'}, not ${value.length.toLocaleString('en-US')}`;
  }
  return `is wrong: ${issue.message.replace(/\.$/, '')}`;
}

/** What people call the fields whose names in a file are not plain words. */
const FIELD_NAMES = new Map([
  ['id', 'name'],
  ['lat', 'latitude'],
  ['lon', 'longitude'],
  ['count', 'number of ferries'],
  ['at', 'time'],
  ['until', 'end'],
  ['seconds', 'length of time'],
  ['bytes', 'number of bytes'],
  ['sites', 'list of sites'],
  ['distances', 'distance'],
  ['reportWithin', 'time for a report'],
]);

/** A sentence on a value that a person can have typed. There is none where the shape is wrong. */
function describeEntered(issue: Issue, input: unknown): string | undefined {
  const field = issue.path.findLast((key) => typeof key === 'string');
  const value = issue.path.reduce(child, input);
  if (field === undefined || value === undefined) return undefined;
  let owner = '';
  let holder = input;
  for (const key of issue.path) {
    holder = child(holder, key);
    const id = child(holder, 'id');
    if (typeof id === 'string' && id) owner = ` of ${quote(id)}`;
  }
  const name = FIELD_NAMES.get(field) ?? field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  const subject = `The ${name}${owner}`;
  // JSON turns a number that is out of all range into null.
  const isEndless = value === null || (typeof value === 'number' && !Number.isFinite(value));
  if (issue.code === 'invalid_type' && isEndless) return `${subject} is too large, or is not a number.`;
  const isAboutValue = ['too_small', 'too_big', 'custom'].includes(issue.code) || typeof value === 'number';
  return isAboutValue ? `${subject} ${describeRule(issue, value)}.` : undefined;
}

/** Like `validate`, for what comes from fields and flags. Its user has seen no JSON, so its errors name no path. */
export function validateEntered<Value>(schema: z.ZodType<Value>, input: unknown, what: string): Value {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const ownFault = `${what} is not valid, through a fault in Ferrydeck. Nothing was changed.`;
  throw new InputError(describeEntered(result.error.issues[0], input) ?? ownFault, { cause: result.error });
}

/** The value in its schema's shape, or an `InputError` that names the first wrong field. `what` is "The plan", say. */
export function validate<Value>(schema: z.ZodType<Value>, input: unknown, what: string): Value {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const [issue, ...others] = result.error.issues;
  const where = issue.path.length > 0 ? `${what} is not valid: ${describePath(issue.path, input)}` : what;
  const more =
    others.length > 0
      ? ` There ${others.length === 1 ? 'is 1 more fault' : `are ${others.length.toLocaleString('en-US')} more faults`}.`
      : '';
  throw new InputError(`${where} ${describeRule(issue, issue.path.reduce(child, input))}.${more}`);
}
