import type { Events } from '@shared/bridge/bridge';

type Name = keyof Events;

/** Requests and warnings, which must not be lost. Other events concern only the page that is loaded at the time. */
const WORTH_HOLDING = new Set<Name>(['command', 'notificationClicked', 'warning']);

/** Sends events to the page. While it loads, the operator's requests wait until it listens for them. */
export class Outbox {
  private readonly heard = new Set<unknown>();
  private readonly held: [Name, unknown][] = [];

  constructor(private readonly deliver: (name: Name, payload: unknown) => void) {}

  send(name: Name, payload: unknown): void {
    if (this.heard.has(name)) this.deliver(name, payload);
    else if (WORTH_HOLDING.has(name)) this.held.push([name, payload]);
  }

  pageListens(name: unknown): void {
    this.heard.add(name);
    for (const event of this.held.splice(0)) this.send(...event);
  }

  pageLeft(): void {
    this.heard.clear();
  }
}
