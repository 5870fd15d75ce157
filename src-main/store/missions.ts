import type { Database } from 'better-sqlite3';
import type { MissionSummary, StoredMission } from '@shared/bridge/missions';
import { InputError } from '@shared/common/errors';
import { applyPatch, settingsOf, type MissionPatch } from '@shared/mission/patch';
import { checkMissionRules } from '@shared/mission/rules';
import type { Fleet, Mission, MissionSettings, Site, Zone } from '@shared/mission/schema';
import { withVersion } from '@shared/mission/version';
import { Columns } from './columns';
import { SITES, ZONES, type Positions } from './mission-lists';
import { copyPlans } from './plans';

interface Loaded extends StoredMission {
  revision: number;
  sites: Positions<Site>;
  zones: Positions<Zone>;
}

const MISSION = new Columns<Omit<MissionSettings, 'fleet'>>(['name']);
const FLEET = new Columns<Fleet>([
  'count',
  'speed',
  'linkRate',
  'duplex',
  'headroom',
  'endurance',
  'storage',
  'turnaround',
]);

/** The mission last used, so that an edit need not read it again. Its revision shows whether it still holds. */
const lastLoaded = new WeakMap<Database, Loaded>();

export function listMissions(db: Database): MissionSummary[] {
  const siteCount = 'SELECT count(*) FROM sites WHERE mission_id = missions.id';
  return db.prepare<[], MissionSummary>(`SELECT id, name, (${siteCount}) AS siteCount FROM missions ORDER BY id`).all();
}

export function openMission(db: Database, id: number): StoredMission {
  return { id, mission: load(db, id).mission };
}

export function createMission(db: Database, mission: Mission): StoredMission {
  checkMissionRules(mission);
  const create = db.transaction(() => {
    const id = Number(db.prepare("INSERT INTO missions (name) VALUES ('')").run().lastInsertRowid);
    writeSettings(db, id, settingsOf(mission));
    SITES.write(db, id, mission.sites);
    ZONES.write(db, id, mission.zones ?? []);
    return { id, mission };
  });
  return create.immediate();
}

export function duplicateMission(db: Database, id: number, name: string): StoredMission {
  const duplicate = db.transaction(() => {
    const copy = createMission(db, { ...load(db, id).mission, name });
    copyPlans(db, id, copy.id);
    return copy;
  });
  return duplicate.immediate();
}

export function deleteMission(db: Database, id: number): void {
  db.prepare('DELETE FROM missions WHERE id = ?').run(id);
}

export function editMission(db: Database, id: number, patch: MissionPatch): void {
  const edit = db.transaction((): Loaded => {
    const before = load(db, id);
    const { mission, inverse } = applyPatch(before.mission, patch);
    if (inverse.settings) writeSettings(db, id, settingsOf(mission));
    const sitesChanged = mission.sites !== before.mission.sites;
    const sites = sitesChanged ? SITES.write(db, id, mission.sites, before.sites) : before.sites;
    const zones = patch.zones ? ZONES.write(db, id, mission.zones ?? [], before.zones) : before.zones;
    db.prepare('UPDATE missions SET revision = revision + 1 WHERE id = ?').run(id);
    return { id, mission, sites, zones, revision: before.revision + 1 };
  });
  lastLoaded.set(db, edit.immediate());
}

function load(db: Database, id: number): Loaded {
  const revision = db.prepare<[number], number>('SELECT revision FROM missions WHERE id = ?').pluck().get(id);
  if (revision === undefined) throw new InputError('That mission is no longer there.');
  const last = lastLoaded.get(db);
  if (last?.id === id && last.revision === revision) return last;

  const settings = MISSION.fromRow(db.prepare(`SELECT ${MISSION.names} FROM missions WHERE id = ?`).raw().get(id));
  const fleet = FLEET.fromRow(db.prepare(`SELECT ${FLEET.names} FROM fleets WHERE mission_id = ?`).raw().get(id));
  const [sites, zones] = [SITES.read(db, id), ZONES.read(db, id)];
  const mission = withVersion({
    format: 'ferrydeck-mission',
    version: 1,
    ...settings,
    fleet,
    sites: [...sites.keys()],
    ...(zones.size > 0 && { zones: [...zones.keys()] }),
  });
  const loaded = { id, revision, mission, sites, zones };
  lastLoaded.set(db, loaded);
  return loaded;
}

function writeSettings(db: Database, id: number, { fleet, ...settings }: MissionSettings): void {
  db.prepare(`UPDATE missions SET (${MISSION.names}) = (${MISSION.placeholders}) WHERE id = ?`).run(
    MISSION.toRow(settings),
    id,
  );
  db.prepare(`REPLACE INTO fleets (mission_id, ${FLEET.names}) VALUES (?, ${FLEET.placeholders})`).run(
    id,
    FLEET.toRow(fleet),
  );
}
