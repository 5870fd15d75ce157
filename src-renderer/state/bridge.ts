import type { Answer, Bridge, Calls, Events } from '@shared/bridge/bridge';
import { pack, unpack, type Wire } from '@shared/bridge/wire';

declare global {
  var ferrydeck: Bridge;
}

/** Asks the main process, and throws its message if it refuses. Arguments are plain data, never `$state` proxies. */
export async function call<Name extends keyof Calls>(
  name: Name,
  ...args: Parameters<Calls[Name]>
): Promise<ReturnType<Calls[Name]>> {
  const answer: Answer<Wire<ReturnType<Calls[Name]>>> = await Reflect.apply(
    globalThis.ferrydeck[name],
    undefined,
    args.map(pack),
  );
  if (!answer.ok) throw new Error(answer.message);
  return unpack(answer.value);
}

/** Listens to the main process, until the returned function is called. */
export function onEvent<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): () => void {
  return globalThis.ferrydeck.on(name, (payload) => listener(unpack(payload)));
}
