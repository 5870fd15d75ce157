// The process that kills.test.ts kills. It prints each step's number once the store has called it saved.
import { writeSync } from 'node:fs';
import { backUp } from '../backups';
import { openDatabase } from '../database';
import { takeStep } from './steps';

const [home, first] = process.argv.slice(2);
const db = openDatabase(home);
for (let step = Number(first); ; step++) {
  takeStep(db, step);
  writeSync(1, `${step}\n`);
  if (step % 40 === 0) backUp(db, home);
}
