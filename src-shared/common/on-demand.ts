/** Stops work that needs a module which is not loaded yet. `withModules` catches it. */
class NotLoaded extends Error {
  constructor(readonly load: () => Promise<void>) {
    super('A module was needed before it was loaded. Do this work inside withModules.');
  }
}

/** A module that is large or seldom needed, for code that is not asynchronous. */
export class OnDemand<Module> {
  private module: Module | undefined;

  constructor(private readonly importModule: () => Promise<Module>) {}

  async load(): Promise<void> {
    this.module = await this.importModule();
  }

  get(): Module {
    if (this.module === undefined) throw new NotLoaded(() => this.load());
    return this.module;
  }
}

/** Does the work, and starts it again whenever it stops for a module. So it must have no side effects. */
export async function withModules<Value>(work: () => Value): Promise<Value> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      await error.load();
    }
  }
}
