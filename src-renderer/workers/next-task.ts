/** Ends the present task, so that the window can draw before the work goes on. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

/** Waits until what has changed so far is drawn. */
export async function nextFrame(): Promise<void> {
  await nextTask();
  await new Promise(requestAnimationFrame);
  await nextTask();
}
