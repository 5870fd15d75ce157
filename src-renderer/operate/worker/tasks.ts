import { SECONDS_PER } from '@shared/common/format';
import type { Forecast, Snapshot } from '@shared/forecast/forecast';
import type { KnownWays } from '@shared/forecast/known-ways';
import { longestPeriod } from '@shared/forecast/settled';
import type { Mission } from '@shared/mission/schema';
import { clockChangeAt } from '@shared/operation/clock-change';
import { damageOf, harmOf, type Damage, type Harm } from '@shared/operation/damage';
import { horizonAt } from '@shared/operation/horizon';
import { previewImport, type ImportChoices } from '@shared/operation/log/preview';
import { logCsv } from '@shared/operation/log/write-csv';
import { overtimeOf, type Overtime } from '@shared/operation/overtime';
import { findRecovery } from '@shared/operation/recovery/recover';
import { missionsToPlan } from '@shared/operation/recovery/targets';
import { carryOn } from '@shared/operation/revision/carry-on';
import { levelsLeft } from '@shared/operation/revision/levels';
import { moveHours, planWithMovedHours } from '@shared/operation/revision/move-hours';
import { amended, forecastOf, type Amendment, type Operation } from '@shared/operation/schema';
import { situationAt } from '@shared/operation/situation';
import { planAsStarted } from '@shared/operation/start';
import { TimeZone } from '@shared/common/time/zones';
import { changesFor, type Changes, type Scenario } from '@shared/operation/what-if';
import type { Plan } from '@shared/plan/schema';
import { unreachablePlaces } from '@shared/travel/reachability';

/** Another future, with what the window needs to draw it without replaying the log. */
export interface Alternative {
  changes: Changes;
  snapshot: Snapshot;
  ways: KnownWays;
}

export interface WhatIfResult extends Alternative {
  at: number;
  horizon: number;
  before: Damage;
  after: Damage;
  harmed: Harm[];
  /** Set if it keeps ferries out after closing time. */
  overtime?: Overtime;
}

let operation: Operation;
let built: Forecast | undefined;
/** Every forecast here adds to these, so no way is searched for twice. */
const ways: KnownWays = new Map();

function forecast(): Forecast {
  built ??= forecastOf(operation, ways);
  return built;
}

/** From a little before anything that a chart shows at first. */
function snapshotBefore(future: Forecast, now: number): Snapshot {
  return future.snapshotAt(now - Math.max(SECONDS_PER.day, 4 * longestPeriod(future.stageAt(now).routes)));
}

function whatIf(scenario: Scenario, at: number): WhatIfResult {
  const changes = changesFor(scenario, forecast(), at);
  const future = forecast().with(changes);
  const snapshot = snapshotBefore(future, at);
  const horizon = horizonAt(future, at);
  const [before, after] = [forecast(), future].map((one) => one.outlook(at, at + horizon));
  const harmed = harmOf(before, after);
  return {
    changes,
    snapshot,
    ways,
    at,
    horizon,
    before: damageOf(future, before),
    after: damageOf(future, after),
    harmed,
    overtime: overtimeOf(future, at, at + horizon),
  };
}

/** All that is too slow for the window's thread. `load` comes before any task about an operation. */
export const TASKS = {
  /** Its log follows through `extendLog`. */
  load(loaded: Omit<Operation, 'log'>): void {
    operation = { ...loaded, log: [] };
    built = undefined;
  },
  /** `entries` is their JSON text. */
  extendLog(entries: string): void {
    operation = { ...operation, log: operation.log.concat(JSON.parse(entries)) };
    built = undefined;
  },
  amend(amendment: Amendment): void {
    operation = amended(operation, amendment);
    if (amendment.entries ?? amendment.recoveries) built = undefined;
  },
  ways: () => forecast().timetable.ways,
  snapshot: (now: number) => snapshotBefore(forecast(), now),
  assess: (elapsed: number, zone: string) => situationAt(forecast(), elapsed, operation.settings, new TimeZone(zone)),
  whatIf,
  alternative: (changes: Changes, now: number): Alternative => ({
    changes,
    snapshot: snapshotBefore(forecast().with(changes), now),
    ways,
  }),
  previewImport: (bytes: Uint8Array, choices: ImportChoices, now: number) =>
    previewImport(bytes, operation, forecast(), choices, now),
  logCsv: () => logCsv(operation),
  missionsToPlan: (at: number) => missionsToPlan(forecast(), at),
  findRecovery: (at: number, plans: Plan[], seconds: number) => findRecovery(forecast(), at, plans, { seconds }),
  carryOn: (at: number, mission: Mission, plan: Plan, seconds: number) =>
    carryOn(forecast(), at, mission, plan, { seconds }),
  moveHours(earliest: number, zone: string) {
    const change = clockChangeAt(forecast(), earliest, new TimeZone(zone));
    return change && { change, recovery: moveHours(forecast(), earliest, change) };
  },
  planWithMovedHours,
  planAsStarted,
  unreachablePlaces,
  levelsLeft: (end: number, at: number, mission: Mission) => levelsLeft(forecast(), end, at, mission),
};

export type Tasks = typeof TASKS;
