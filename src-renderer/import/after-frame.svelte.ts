/** Turns true, for good, in the task after the first frame in which `isWanted` holds. */
export function afterFrame(isWanted: () => boolean): () => boolean {
  let isDue = $state(false);
  $effect(() => {
    if (!isDue && isWanted()) requestAnimationFrame(() => setTimeout(() => (isDue = true)));
  });
  return () => isDue;
}
