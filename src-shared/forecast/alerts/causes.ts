import { formatBytes, formatDuration, formatRate } from '../../common/format';
import { countWhile } from '../../common/sorted';
import { listSome, shortName } from '../../common/text';
import type { EventOf, ForecastEvent } from '../events';
import { timesOf } from '../ferry-stage';
import type { Forecast } from '../forecast';
import { longestPeriod } from '../settled';
import type { Stage } from '../stage';
import { ferryName, type AlertScope } from './alert';

export interface Cause {
  key: string;
  /** One sentence. */
  text: string;
  ferry?: number;
  /** Set when nothing in the log is to blame. */
  isPlan?: boolean;
}

const CALLS_TO_SEARCH = 50;

function missedCall(ferry: number, site: string): Cause {
  return { key: `missed:${ferry}`, ferry, text: `${ferryName(ferry)} missed its call at ${shortName(site)}.` };
}

/** Finds what put a site in trouble: something still in force if there is any, or else the latest upset. */
export class Causes {
  private readonly known = new Map<string, Cause>();
  private readonly ferriesBySite = new Map<Stage, Map<string, number[]>>();

  constructor(
    private readonly forecast: Forecast,
    private readonly scope: AlertScope,
  ) {}

  /**
   * The missed call that brings on a site's trouble at `time`, if one does: no call was due in between, and had that
   * call been made, the buffer would not yet hold `bytes`. What went wrong later only adds to it.
   */
  missedCallBefore(siteIndex: number, time: number, bytes: number): Cause | undefined {
    const { timetable, mission } = this.forecast;
    const entry = timetable.entriesAt[siteIndex].findLast(
      ({ event, replaces }) => event.type === 'missed' && replaces && timesOf(replaces).start <= time,
    );
    if (entry?.event.type !== 'missed' || !entry.replaces) return undefined;
    const { id, rate } = mission.sites[siteIndex];
    const { end } = timesOf(entry.replaces);
    const following = this.forecast
      .calls(end, time, { site: id, limit: CALLS_TO_SEARCH })
      .find(({ status, arrive }) => status !== 'missed' && arrive > end);
    const change = timetable.entriesAt[siteIndex].findLast(({ at, event }) => event.type === 'rate' && at <= time);
    const rateThen = change?.event.type === 'rate' ? change.event.rate : rate;
    if (following && following.start < time) return undefined;
    if (rateThen * (time - end) >= bytes) return undefined;
    return missedCall(entry.event.ferry, id);
  }

  /** The cause of trouble at a site that shows at `time`, which the plan alone does not explain. */
  of(siteIndex: number, time: number, missedFirst: Cause | undefined): Cause {
    const site = this.forecast.mission.sites[siteIndex];
    const stage = this.forecast.stageAt(time);
    const ferries = this.ferriesServing(stage, site.id);
    const events: ForecastEvent[] = this.forecast.timetable.entriesAt[siteIndex].map(({ event }) => event);
    const latest = <Found extends ForecastEvent>(test: (event: ForecastEvent) => event is Found): Found | undefined =>
      events.findLast((event): event is Found => event.at <= time && test(event));
    const name = shortName(site.id);

    const outage = latest((event) => event.type === 'site-down');
    const siteDown = outage && {
      key: 'site-down',
      text: `${name} cannot transfer until ${this.scope.clock(outage.until)}.`,
    };
    const down = ferries.find((ferry) => this.forecast.timetable.outageAt(ferry, time));
    if (down !== undefined) return this.ferryDown(down, time);
    if (siteDown && outage.until >= time) return siteDown;
    const change = latest((event) => event.type === 'rate');
    if (change && change.rate > site.rate && (stage.at === 0 || stage.revision || change.at > stage.at)) {
      return {
        key: 'rate-change',
        text: `${name} produces ${formatRate(change.rate)}, up from ${formatRate(site.rate)}.`,
      };
    }
    if (missedFirst) return missedFirst;
    const grounded = this.groundedCallBefore(site.id, time);
    if (grounded) return grounded;

    const upsets: (Cause & { at: number })[] = ferries.flatMap((ferry) => this.ferryUpsets(ferry, stage, time));
    if (siteDown)
      upsets.push({
        ...siteDown,
        at: outage.until,
        text: `${name} could not transfer until ${this.scope.clock(outage.until)}.`,
      });
    if (stage.at > 0) {
      const text = `The ${stage.revision ? 'new routes' : 'recovery'} cannot save everything.`;
      upsets.push({ key: `recovery@${stage.at}`, at: stage.at, text });
    }
    const weather = this.forecast.timetable.weather.findLast(({ from, to }) => from <= time && to > stage.at);
    if (weather) upsets.push({ ...this.weatherFrom(weather.from), at: weather.to });
    const missed = latest((event) => event.type === 'missed');
    if (missed) upsets.push({ ...missedCall(missed.ferry, site.id), at: missed.at });
    // A reading is to blame only if it is high in itself, or nothing else is.
    const reading = latest((event) => event.type === 'reading');
    if (reading && (upsets.length === 0 || reading.level > this.scope.threshold * (site.capacity ?? Infinity))) {
      const text = `A reading at ${this.scope.clock(reading.at)} found ${formatBytes(reading.level)} at ${name}.`;
      upsets.push({ key: 'reading', at: reading.at, text });
    }
    const fallback = {
      key: 'reports',
      at: -Infinity,
      text: 'The reported calls left more behind than the plan allows for.',
    };
    return upsets.reduce((last, upset) => (upset.at >= last.at ? upset : last), fallback);
  }

  /** The cause of trouble that would have come with nothing in the log. It `lasts` if the settled plan has it too. */
  ofPlan(siteIndex: number, time: number, lasts: boolean): Cause {
    const site = this.forecast.mission.sites[siteIndex];
    const ferries = this.ferriesServing(this.forecast.stageAt(time), site.id);
    if (ferries.length === 0)
      return { key: 'unvisited', isPlan: true, text: `No route calls at ${shortName(site.id)}.` };
    const isOnFirstLap = (ferry: number): boolean => {
      const ferryStage = this.forecast.timetable.ferryStageAt(ferry, time);
      return ferryStage?.from === 0 && ferryStage.ferryRoutes.some(({ origin, route }) => time < origin + route.period);
    };
    if (!lasts && ferries.some(isOnFirstLap)) {
      const text = this.forecast.plan.launch
        ? 'The first calls after the start come too late.'
        : 'The ferries set out one by one, and their first calls come too late.';
      return { key: 'start-up', isPlan: true, text };
    }
    const timeOff = this.forecast.timetable.shiftsAt(time)?.longestTimeOff ?? 0;
    if (site.rate * timeOff > (site.capacity ?? Infinity)) {
      const text = `${shortName(site.id)} cannot hold what it produces in the ${formatDuration(timeOff)} between working hours.`;
      return { key: 'time-off', isPlan: true, text };
    }
    const { at, revision } = this.forecast.stageAt(time);
    const whose = at > 0 && !revision ? 'recovery' : 'plan';
    return {
      key: 'plan',
      isPlan: true,
      text: `The ${whose}’s calls are too far apart or too short${site.profile ? ' for the busy hours' : ''}.`,
    };
  }

  /** One cause for all the ferries of a route that are down. */
  ferryDown(ferry: number, time: number): Cause {
    const { timetable, mission } = this.forecast;
    const routeIndex = timetable.ferryStageAt(ferry, time)?.routeIndex;
    const down = this.forecast.stageAt(time).ferryNumbers.filter((other) => {
      return timetable.ferryStageAt(other, time)?.routeIndex === routeIndex && timetable.outageAt(other, time);
    });
    const since = Math.min(...down.map((other) => timetable.outageAt(other, time)?.from ?? time));
    const key = `ferry-down:${down.join('+')}`;
    const known = this.known.get(key);
    if (known) return known;
    const aboard = mission.base && this.forecast.aboardAt(time);
    const cargo = aboard
      ? `, with ${formatBytes(down.reduce((sum, other) => sum + (aboard.get(other) ?? 0), 0))} aboard`
      : '';
    const text = `${listSome(down.map(ferryName))} went down at ${this.scope.clock(since)}${cargo}.`;
    this.known.set(key, { key, text, ferry: down[0] });
    return { key, text, ferry: down[0] };
  }

  /** Why a site's last call before a moment is not made, if its ferry stays at the base for it. */
  private groundedCallBefore(site: string, time: number): Cause | undefined {
    const { forecast } = this;
    const { weather, delays } = forecast.timetable;
    if (weather.length === 0 && (delays.size === 0 || !forecast.mission.fleet.hours)) return undefined;
    const from = time - 2 * longestPeriod(forecast.stageAt(time).routes);
    const last = forecast.calls(from, time, { site }).findLast(({ end }) => end < time);
    if (!last?.grounding) return undefined;
    const { ferry, grounding } = last;
    if (grounding.cause === 'delay') {
      const text = `${ferryName(ferry)}’s delay leaves no time for a sortie within the working hours.`;
      return { key: `delay:${ferry}`, ferry, text };
    }
    return this.weatherFrom(grounding.settledAt);
  }

  private weatherFrom(time: number): Cause {
    const { clock } = this.scope;
    const until = this.forecast.timetable.weather.findLast(({ from }) => from === time)?.to ?? time;
    return { key: `weather@${time}`, text: `Sorties are lost to weather until ${clock(until)}.` };
  }

  private ferryUpsets(ferry: number, stage: Stage, time: number): (Cause & { at: number })[] {
    const { timetable } = this.forecast;
    const upsets: (Cause & { at: number })[] = [];
    const delays = timetable.delays.get(ferry) ?? [];
    const delay = delays[countWhile(delays, ({ at }) => at <= time) - 1] as EventOf<'delay'> | undefined;
    if (delay && delay.at >= stage.at) {
      const late = timetable.ferryStageAt(ferry, time)?.clock.lateness(time) ?? delay.seconds;
      upsets.push({
        key: `delay:${ferry}`,
        at: delay.at + delay.seconds,
        ferry,
        text: `${ferryName(ferry)} ${late > 0 ? `is ${formatDuration(late)} late` : `was delayed by ${formatDuration(delay.seconds)}`}.`,
      });
    }
    const outage = timetable.outages.get(ferry)?.findLast(({ to }) => to <= time);
    if (outage) {
      const text = `${ferryName(ferry)} was down for ${formatDuration(outage.to - outage.from)}.`;
      upsets.push({ key: `ferry-down:${ferry}`, at: outage.to, ferry, text });
    }
    return upsets;
  }

  /** The ferries whose route calls at a site. */
  private ferriesServing(stage: Stage, site: string): number[] {
    let ferriesBySite = this.ferriesBySite.get(stage);
    if (!ferriesBySite) {
      ferriesBySite = new Map<string, number[]>();
      this.ferriesBySite.set(stage, ferriesBySite);
      let first = 0;
      for (const { stops, offsets } of stage.routes) {
        const ferries = stage.ferryNumbers.slice(first, first + offsets.length);
        first += offsets.length;
        for (const stop of stops) ferriesBySite.set(stop.site, ferries);
      }
    }
    return ferriesBySite.get(site) ?? [];
  }
}
