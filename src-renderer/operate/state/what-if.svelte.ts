import { messageOf } from '@shared/common/errors';
import type { Scenario } from '@shared/operation/what-if';
import { hasCalendar } from '@shared/plan/calendar';
import type { WhatIfResult } from '../worker/tasks';
import type { Monitor } from './monitor.svelte';
import type { Tried } from './tried';

/** The scenario being tried. Nothing here touches the log. */
export class WhatIf {
  kind: Scenario['kind'] = $state('lose');
  ferry = $state(1);
  delay = $state(3600);
  speed: number;
  /** Empty for every site. */
  site = $state('');
  factor = $state(2);
  surgeSeconds: number | undefined = $state();

  result: Tried<WhatIfResult> | undefined = $state.raw();
  fault: string | undefined = $state();
  #latest = 0;

  readonly scenario: Scenario = $derived.by(() => {
    const { kind, ferry } = this;
    if (kind === 'lose') return { kind, ferry };
    if (kind === 'delay') return { kind, ferry, seconds: this.delay };
    if (kind === 'weather') return { kind };
    if (kind === 'speed') return { kind, speed: this.speed };
    return { kind, site: this.site || undefined, factor: this.factor, seconds: this.surgeSeconds };
  });

  constructor(private readonly monitor: Monitor) {
    // For a crew that rests at the base, this is the question that comes up most.
    if (hasCalendar(monitor.mission)) this.kind = 'weather';
    this.speed = $state(Number((0.75 * monitor.mission.fleet.speed).toPrecision(3)));
  }

  async run(): Promise<void> {
    const { analyst, now } = this.monitor;
    const { forecast } = this.monitor.assessor;
    const request = ++this.#latest;
    try {
      const result = await analyst.ask('whatIf', this.scenario, now);
      if (request !== this.#latest) return;
      this.result = { ...result, basis: forecast };
      this.fault = undefined;
    } catch (error) {
      if (request !== this.#latest) return;
      this.result = undefined;
      this.fault = messageOf(error);
    }
  }
}
