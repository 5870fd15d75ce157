import { z } from 'zod';
import type { MissionSummary, StoredMission } from '@shared/bridge/missions';
import { missionFingerprint } from '@shared/mission/fingerprint';
import { emptyMission } from '@shared/mission/samples/empty';
import type { Mission } from '@shared/mission/schema';
import { hasCalendar } from '@shared/plan/calendar';
import type { Plan } from '@shared/plan/schema';
import { showError } from '../ui/toasts.svelte';
import { call } from './bridge';
import { calendar } from './calendar.svelte';
import { cursor } from './cursor.svelte';
import { mapTools } from './map-tools.svelte';
import { openMission } from './mission.svelte';
import { copyUnits, handDownSpeedUnit } from './mission-units';
import { forgetPlanLimits, planLimits, setPlanLimits } from './plan-limits';
import { planning } from './planning.svelte';
import { plans, planToShow } from './plans.svelte';
import { forgetMissionPreferences, Remembered } from './preferences.svelte';
import { routeEditor } from './route-editor.svelte';
import { saving } from './saving.svelte';
import { selection } from './selection.svelte';
import { unusedName } from './unused-name';
import { loadWorld } from './world';

/** A larger mission is shown without waiting for its plan. */
const MOST_SITES_TO_WAIT = 500;

/** All the stored missions, and the ways to put one on show. One is always open. */
class Missions {
  #stored: MissionSummary[] = $state.raw([]);
  readonly #lastOpen = new Remembered('openMission', z.number(), 0);

  readonly list: MissionSummary[] = $derived.by(() => {
    const { id, mission } = openMission;
    return this.#stored.map((other) =>
      other.id === id ? { id, name: mission.name, siteCount: mission.sites.length } : other,
    );
  });

  /** Opens the mission that was open last. False if there is none. */
  async resume(): Promise<boolean> {
    const stored = await call('listMissions');
    handDownSpeedUnit(stored.map(({ id }) => id));
    const summary = stored.find(({ id }) => id === this.#lastOpen.value) ?? stored.at(0);
    if (summary) await this.open(summary.id);
    return summary !== undefined;
  }

  async open(missionId: number): Promise<void> {
    await this.#leave();
    await this.#show(await call('openMission', missionId));
  }

  /** Stores and opens a new mission, with a plan if it comes with one. A name in use gets a number. */
  async create(mission: Mission, plan?: Plan): Promise<void> {
    await this.#leave();
    const stored = await call('createMission', { ...mission, name: this.unusedName(mission.name) });
    if (plan) await call('savePlan', stored.id, stored.mission, plan);
    await this.#show(stored);
  }

  async duplicate(): Promise<void> {
    await this.#leave();
    const name = this.unusedName(`${openMission.mission.name} copy`);
    const limits = planLimits();
    const copy = await call('duplicateMission', openMission.id, name);
    copyUnits(openMission.id, copy.id);
    calendar.copy(openMission.id, copy.id);
    await this.#show(copy);
    setPlanLimits(limits);
  }

  /** Opens `nextId` in its place, if that is given and still there. */
  async deleteOpen(nextId?: number): Promise<void> {
    await this.#leave();
    await call('deleteMission', openMission.id);
    forgetPlanLimits(openMission.id);
    routeEditor.close();
    forgetMissionPreferences(openMission.id).catch(showError);
    this.#stored = [];
    if (nextId !== undefined) this.#lastOpen.value = nextId;
    if (!(await this.resume())) await this.create(emptyMission('New mission'));
  }

  unusedName(wanted: string): string {
    const names = this.list.map(({ name }) => name);
    return unusedName(names, (attempt) => (attempt === 1 ? wanted : `${wanted} ${attempt}`));
  }

  async #leave(): Promise<void> {
    await saving.requireSaved();
    await planning.stop();
  }

  async #show(stored: StoredMission): Promise<void> {
    const world = stored.mission.builtInLand && loadWorld().catch(showError);
    const [summaries, list] = await Promise.all([call('listMissions'), call('listPlans', stored.id), world]);
    const isLarge = stored.mission.sites.length > MOST_SITES_TO_WAIT;
    const summary = isLarge ? undefined : planToShow(list, missionFingerprint(stored.mission));
    const chosen = summary && (await call('openPlan', summary.id));
    this.#stored = summaries;
    routeEditor.switchMission(stored.id);
    openMission.load(stored);
    plans.reset(list, chosen);
    if (list.length > 0 && hasCalendar(stored.mission)) calendar.fix();
    if (isLarge && list.length > 0) plans.openAfterDrawing().catch(showError);
    selection.clear();
    cursor.reset();
    mapTools.reset();
    this.#lastOpen.value = stored.id;
  }
}

export const missions = new Missions();
