// The process that kills.test.ts kills. It prints each step's number once the store has called it saved,
// and a dot for each row on the way.
import { writeSync } from 'node:fs';
import { backUp } from '../backups';
import { openDatabase } from '../database';
import { takeStep } from './steps';

const [home, first] = process.argv.slice(2);
const db = openDatabase(home);
db.function('print_dot', () => writeSync(1, '.'));
for (const [index, change] of ['INSERT ON sites', 'UPDATE ON sites', 'INSERT ON log_entries'].entries()) {
  db.exec(`CREATE TEMP TRIGGER dot_${index} AFTER ${change} BEGIN SELECT print_dot(); END`);
}
for (let step = Number(first); ; step++) {
  takeStep(db, step);
  writeSync(1, `${step}\n`);
  if (step % 40 === 0) backUp(db, home);
}
