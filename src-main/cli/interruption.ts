/** One Ctrl+C can arrive several times: from the terminal, and again from npm and from any script in between. */
const ECHO_MILLISECONDS = 1000;

/** A signal that the first Ctrl+C aborts. A second one ends the command. */
export function firstInterruption(): AbortSignal {
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  process.on('SIGINT', interrupt);
  interruption.signal.addEventListener('abort', () => {
    setTimeout(() => process.off('SIGINT', interrupt), ECHO_MILLISECONDS).unref();
  });
  return interruption.signal;
}
