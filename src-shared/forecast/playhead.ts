import { InputError } from '../common/errors';
import { countWhile } from '../common/sorted';
import { advanceOnce } from './repetition';
import type { Simulation } from './simulation';

/** Steps between saved states, for each buffer and cursor in them. */
const STEPS_PER_SAVE = 128;
/** At this many, every other state is dropped, so that memory stays flat however long a forecast plays. */
const MOST_SAVED = 16;
/** The most steps that one question may take. */
const MOST_STEPS = 150_000_000;
const STEPS_TO_PROJECT = 1_000_000;

/** Counts the work of one question, so that one with no short cut is refused and does not hang. */
export class Effort {
  private steps = 0;

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps <= MOST_STEPS) return;
    throw new InputError(
      'That is too far ahead to forecast exactly: the buffers never repeat, as when daily profiles and a route do not keep step. Choose a shorter time.',
    );
  }
}

/** Moves a simulation to any moment, forwards or back, from states saved along the way. */
export class Playhead {
  private saved: number[][];
  /** A state shortly before the last moment that was gone back to, since the next is likely to be near it. */
  private bookmark: number[] | undefined;
  private stepsAtSave = 0;
  private stepsPerSave: number;
  /** The first change after the last state that was saved in playing. */
  private changeAfterSave = 0;

  constructor(readonly simulation: Simulation) {
    this.saved = [simulation.save()];
    this.stepsPerSave = STEPS_PER_SAVE * (simulation.buffers.length + simulation.cursors.length);
  }

  /** Takes a state from a twin of this simulation, to save getting there. */
  adopt(state: number[]): void {
    if (state[0] > this.saved[this.saved.length - 1][0]) this.saved.push(state);
  }

  adoptAll(twin: Playhead): void {
    for (const state of twin.saved) this.adopt(state);
  }

  /** To before anything has happened. */
  rewind(): void {
    this.simulation.restore(this.saved[0]);
  }

  /** To just after all that happens at `time`, by the shortest way. */
  seek(time: number, effort: Effort): void {
    const { simulation, saved, bookmark } = this;
    let nearest = saved[saved.length === 1 ? 0 : Math.max(0, countWhile(saved, (state) => state[0] <= time) - 1)];
    if (simulation.time > justAfter(time)) {
      if (bookmark && bookmark[0] <= time && bookmark[0] > nearest[0]) nearest = bookmark;
      simulation.restore(nearest);
      const behind = time - (simulation.upcoming?.ferryRoute.route.period ?? Infinity);
      if (behind > nearest[0] + (time - behind) / 2) {
        this.play(behind, effort);
        this.bookmark = simulation.save();
      }
    } else if (simulation.time < nearest[0]) simulation.restore(nearest);
    this.play(time, effort);
  }

  /** On to just after `time`, missing no peak or loss on the way. */
  play(time: number, effort: Effort): void {
    const { simulation } = this;
    let mark = { steps: simulation.steps, time: simulation.time, isQuiet: false };
    while (simulation.time < time) {
      const { steps } = simulation;
      advanceOnce(simulation, time);
      effort.spend(simulation.steps - steps + 1);
      if (simulation.steps - mark.steps > STEPS_TO_PROJECT) {
        // With no events left and nothing that repeats in so long, the rest would go at the same pace.
        const ahead = ((simulation.steps - mark.steps) * (time - simulation.time)) / (simulation.time - mark.time);
        if (mark.isQuiet && ahead > 10 * MOST_STEPS) effort.spend(ahead);
        mark = {
          steps: simulation.steps,
          time: simulation.time,
          isQuiet: simulation.hasProfiles && simulation.nextChange() >= time,
        };
      }
      if (simulation.steps - this.stepsAtSave >= this.stepsPerSave) this.save();
    }
    this.playEveryCall(time);
  }

  /** Like `play`, but skips no repetition. */
  playEveryCall(time: number): void {
    this.simulation.stepTo(justAfter(time), time);
    this.simulation.fillUntil(time);
  }

  private save(): void {
    const { simulation, saved } = this;
    this.stepsAtSave = simulation.steps;
    // A lone site at a constant rate repeats until something changes, and so is quick to get back to.
    const repeats =
      !simulation.hasProfiles && simulation.cargoes.length === 0 && simulation.time < this.changeAfterSave;
    if (repeats || simulation.time <= saved[saved.length - 1][0]) return;
    this.changeAfterSave = simulation.nextChange();
    if (saved.length >= MOST_SAVED) {
      this.saved = saved.filter((_, index) => index % 2 === 0);
      this.stepsPerSave *= 2;
    }
    this.saved.push(simulation.save());
  }
}

function justAfter(time: number): number {
  return time + Math.max(time * Number.EPSILON, Number.MIN_VALUE);
}
