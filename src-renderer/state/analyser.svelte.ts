import type { Mission } from '@shared/mission/schema';
import type { Plan } from '@shared/planning/schema';
import { analysePlan, type Analysis } from '../plans/analysis';
import { showError } from '../ui/toasts.svelte';

/** Up to here, an analysis takes about a frame. */
const MOST_CALLS_AT_ONCE = 1000;

/** Analyses a small plan at once, and a large one in a worker, so that the window stays smooth. */
export class Analyser {
  readonly #plan: Plan | undefined;
  readonly #mission: Mission | undefined;
  readonly #isLarge: boolean;
  #fromWorker: { plan: Plan; analysis: Analysis } | undefined = $state.raw();
  /** Undefined with no plan, and until the worker answers. */
  readonly analysis: Analysis | undefined;

  constructor(shown: () => { plan: Plan; mission: Mission } | undefined) {
    // Apart, so that storing the plan on show does not analyse it again.
    this.#plan = $derived(shown()?.plan);
    this.#mission = $derived(shown()?.mission);
    this.#isLarge = $derived(this.#plan !== undefined && callsALap(this.#plan) > MOST_CALLS_AT_ONCE);
    this.analysis = $derived.by(() => {
      if (!this.#isLarge) return this.#plan && this.#mission && analysePlan(this.#mission, this.#plan);
      return this.#fromWorker?.plan === this.#plan ? this.#fromWorker?.analysis : undefined;
    });
  }

  /** To be run as an effect. */
  analyseLargePlan(): (() => void) | undefined {
    const [plan, mission] = [this.#plan, this.#mission];
    if (!plan || !this.#isLarge) return undefined;
    const worker = new Worker(new URL('../plans/analysis-worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Analysis>) => {
      this.#fromWorker = { plan, analysis: data };
      worker.terminate();
    };
    worker.onerror = ({ message }) => showError(`The plan’s buffers could not be worked out. ${message}`);
    // Copying the plan gets a task of its own, apart from drawing it.
    const timer = setTimeout(() => worker.postMessage([mission, plan]));
    return () => {
      clearTimeout(timer);
      worker.terminate();
    };
  }
}

function callsALap({ routes }: Plan): number {
  return routes.reduce((sum, { stops, offsets }) => sum + stops.length * offsets.length, 0);
}
