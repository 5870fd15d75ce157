import type { Forecast } from '@shared/forecast/forecast';
import type { KnownWays } from '@shared/forecast/known-ways';
import { forecastOf, type Operation } from '@shared/operation/schema';
import { nextTask } from '../../workers/next-task';

/** The window's own forecast of one state of a log. It is built only if it is looked at, as a long log takes time. */
export class LazyForecast {
  #forecast: Forecast | undefined;

  /** `ways` are those that the worker found for it, so that it searches for none. */
  constructor(
    private readonly operation: Operation,
    private readonly ways?: KnownWays,
  ) {}

  get forecast(): Forecast {
    this.#forecast ??= forecastOf(this.operation, this.ways);
    return this.#forecast;
  }

  isOf({ log, recoveries }: Operation): boolean {
    return log === this.operation.log && recoveries === this.operation.recoveries;
  }

  /** Builds it ahead of need, in two tasks, so that the window can draw in between. */
  async prepare(): Promise<void> {
    await nextTask();
    const { forecast } = this;
    await nextTask();
    forecast.prepare();
  }
}
