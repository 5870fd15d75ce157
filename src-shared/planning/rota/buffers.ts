import type { Call } from './parts';
import type { RotaSurvey } from './survey';

/** A level this close above the limit, as a share of it, is rounding. */
const ROUNDING = 1e-9;

/** How each site fares under its calls. Levels are in seconds of the site's own production. */
export class Buffers {
  /** The highest level that each site may reach. */
  readonly allowed: Float64Array;
  /** In the terms of the objective. */
  readonly peak: Float64Array;
  /** By how much its calls come too late, together. */
  readonly late: Float64Array;
  /** Seconds for which two ferries are there at once. */
  readonly crowded: Float64Array;

  /** With `fromEmpty`, the start-up counts too: it lacks any sortie that is under way at time 0. */
  constructor(
    private readonly survey: RotaSurvey,
    private readonly period: number,
    private readonly fromEmpty: boolean,
  ) {
    const { size } = survey.problem;
    this.allowed = new Float64Array(size);
    this.peak = new Float64Array(size);
    this.late = new Float64Array(size);
    this.crowded = new Float64Array(size);
  }

  /** Plays a site's calls, which it puts in order of time, and records the bytes that each takes. */
  play(site: number, calls: Call[]): void {
    const { period, survey } = this;
    const { overhead, weight, sites } = survey.problem;
    const relief = survey.relief[site];
    const allowed = this.allowed[site] * (1 + ROUNDING);
    sortByStart(calls);

    let level = 0;
    let clock = calls[0].start;
    if (this.fromEmpty) {
      clock = 0;
      for (const { start, dwell, sortie } of calls) {
        if (sortie.leaves < period) continue;
        level = relief === Infinity ? 0 : Math.max(0, level + start - period - clock - relief * dwell);
        clock = start - period + dwell;
      }
    }
    let [highest, late, crowded] = [0, 0, 0];
    for (let lap = 0; lap < 2; lap++) {
      let lapLate = 0;
      for (const call of calls) {
        const gap = call.start + lap * period - clock;
        if (lap === 1 && gap < overhead[site]) crowded += overhead[site] - gap;
        if (gap > 0) level += gap;
        if (level > highest) highest = level;
        if (level > allowed) lapLate += level - allowed;
        const left = relief === Infinity ? 0 : Math.max(0, level - relief * call.dwell);
        call.bytes = (level + call.dwell - left) * sites[site].rate;
        level = left;
        clock = call.start + lap * period + call.dwell;
      }
      late = Math.max(late, lapLate);
    }
    this.peak[site] = highest * weight[site];
    this.late[site] = late;
    this.crowded[site] = crowded < 1e-6 ? 0 : crowded;
  }
}

/** They are nearly always in order already. */
function sortByStart(calls: Call[]): void {
  for (let index = 1; index < calls.length; index++) {
    const call = calls[index];
    let place = index;
    for (; place > 0 && calls[place - 1].start > call.start; place--) calls[place] = calls[place - 1];
    calls[place] = call;
  }
}
