import type { Database } from 'better-sqlite3';
import { messageOf } from '@shared/common/errors';
import type { Log } from './log';
import { closeDatabase, openDatabase } from './store/database';
import { faultOf } from './store/faults';
import { newestGoodBackup, restoreBackup, setAside } from './store/recovery';
import { ask } from './window/question';

/** Opens the database, asking the operator what to do while that fails. `undefined` means that they chose to quit. */
export async function openStore(home: string, log: Log): Promise<Database | undefined> {
  for (;;) {
    try {
      return await openOrRecover(home, log);
    } catch (error) {
      log('The database did not open', error);
      if (!(await askToRetry(home, error))) return undefined;
    }
  }
}

export async function askToRetry(home: string, error: unknown): Promise<boolean> {
  const fault = faultOf(error);
  const isNewer = fault?.kind === 'newer';
  const choice = await ask({
    title: isNewer ? 'This data needs a newer Ferrydeck' : 'Ferrydeck cannot open its data',
    paragraphs: [messageOf(fault ?? error), `The data folder is ${home}`, 'To use another folder, set FERRYDECK_HOME.'],
    choices: isNewer ? ['Quit'] : ['Try again', 'Quit'],
  });
  return choice === 'Try again';
}

async function openOrRecover(home: string, log: Log): Promise<Database | undefined> {
  try {
    return openDatabase(home);
  } catch (error) {
    if (faultOf(error)?.kind !== 'damaged') throw error;
    log('The database is damaged or missing', error);
  }
  return (await offerRecovery(home, log)) ? openDatabase(home, { startEmpty: true }) : undefined;
}

/** For damage that comes to light while the console is open. Gives whether there is now a database to start with. */
export async function replaceDamaged(db: Database, home: string, log: Log): Promise<boolean> {
  log('The database is damaged');
  closeDatabase(db, { isDamaged: true });
  for (;;) {
    try {
      if (!(await offerRecovery(home, log))) return false;
      closeDatabase(openDatabase(home, { startEmpty: true }));
      return true;
    } catch (error) {
      log('The database was not replaced', error);
      if (!(await askToRetry(home, error))) return false;
    }
  }
}

/** Sets the database aside, and restores a backup if the operator chooses to. False if they chose to quit. */
async function offerRecovery(home: string, log: Log): Promise<boolean> {
  const folder = setAside(home);
  const backup = newestGoodBackup(home);
  const madeAt = backup?.madeAt.toLocaleString(undefined, { dateStyle: 'long', timeStyle: 'short' });
  const choice = await ask({
    title: folder ? 'The database is damaged' : 'The database is missing',
    paragraphs: [
      backup ? `The newest good backup was made on ${madeAt}. It lacks any later changes.` : 'There is no good backup.',
      ...(folder ? [`The damaged database has been set aside, unchanged, in ${folder}`] : []),
    ],
    choices: backup ? ['Restore backup', 'Start empty', 'Quit'] : ['Start empty', 'Quit'],
  });
  if (choice === undefined || choice === 'Quit') return false;
  log('The operator chose', choice);
  if (backup && choice === 'Restore backup') restoreBackup(home, backup);
  return true;
}
