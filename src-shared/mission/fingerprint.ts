import type { Mission } from './schema';

/** Two 32-bit halves. Fingerprints are stored with plans, so the way that they are made must never change. */
type Hash = readonly [number, number];

/** Missions are never edited in place, so the hash of an object holds for as long as the object lives. */
const known = new WeakMap<object, Hash>();
const bits = new DataView(new ArrayBuffer(8));

const SEEDS = { number: 1, text: 2, list: 3, record: 4 } as const;

class Hasher {
  private high = 0x6a09e667;
  private low = 0x3c6ef372;

  constructor(seed: number) {
    this.addWord(seed);
  }

  addWord(word: number): void {
    const high = Math.imul(this.high ^ word, 0x9e3779b1);
    const low = Math.imul(this.low + word, 0x85ebca77);
    this.high = (high ^ (high >>> 15)) + low;
    this.low = low ^ (low >>> 13) ^ (high >>> 7);
  }

  add(value: unknown): void {
    if (typeof value === 'number') {
      // Adding 0 turns -0 into 0, as storing it does.
      bits.setFloat64(0, value + 0);
      this.addWord(SEEDS.number);
      this.addWord(bits.getInt32(0));
      this.addWord(bits.getInt32(4));
    } else if (typeof value === 'object' && value !== null) {
      const [high, low] = hashOf(value);
      this.addWord(high);
      this.addWord(low);
    } else {
      const text = String(value);
      this.addWord(SEEDS.text);
      this.addWord(text.length);
      for (let i = 0; i < text.length; i++) this.addWord(text.charCodeAt(i));
    }
  }

  finish(): Hash {
    this.addWord(0);
    return [this.high >>> 0, this.low >>> 0];
  }
}

function hashOf(value: object): Hash {
  const cached = known.get(value);
  if (cached) return cached;
  const hasher = new Hasher(Array.isArray(value) ? SEEDS.list : SEEDS.record);
  if (Array.isArray(value)) {
    for (const item of value) hasher.add(item);
  } else {
    for (const key of Object.keys(value).sort()) {
      const field: unknown = Reflect.get(value, key);
      if (field === undefined) continue;
      hasher.add(key);
      hasher.add(field);
    }
  }
  const hash = hasher.finish();
  known.set(value, hash);
  return hash;
}

/** Equal for missions that differ only in their name or the order of their keys. */
export function missionFingerprint(mission: Mission): string {
  return fingerprintOf({ ...mission, name: undefined });
}

/** For any part of a mission. */
export function fingerprintOf(value: object): string {
  return hashOf(value)
    .map((half) => half.toString(16).padStart(8, '0'))
    .join('');
}
