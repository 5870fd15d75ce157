/** Measurements that run inside the page. Each stands alone, since only its own text is sent there. */

/** Frames a second, while dragging the map in circles if `pans`. */
export async function frameRate({ seconds, pans }: { seconds: number; pans: boolean }): Promise<number> {
  const map = document.querySelector('.map-surface') as HTMLElement;
  const { x, y } = map.getBoundingClientRect();
  const mouse = (type: string, turn: number): boolean => {
    const [clientX, clientY] = [x + 300 + 200 * Math.cos(turn), y + 250 + 200 * Math.sin(turn)];
    return pans && map.dispatchEvent(new MouseEvent(type, { bubbles: true, buttons: 1, clientX, clientY }));
  };
  mouse('mousedown', 0);
  const start = await new Promise(requestAnimationFrame);
  let [frames, now] = [0, start];
  for (; now - start < 1000 * seconds; frames++) {
    mouse('mousemove', (now - start) / 400);
    now = await new Promise(requestAnimationFrame);
  }
  mouse('mouseup', (now - start) / 400);
  return (1000 * frames) / (now - start);
}

/** The median milliseconds from a key that moves a site to the end of the frame that shows it. */
export async function editDelay(edits: number): Promise<number> {
  const map = document.querySelector('.map-surface') as HTMLElement;
  const press = async (key: string, shiftKey: boolean): Promise<number> => {
    await new Promise((resolve) => setTimeout(resolve, 400));
    const start = performance.now();
    map.dispatchEvent(new KeyboardEvent('keydown', { key, shiftKey, bubbles: true }));
    await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now() - start;
  };
  await press('n', false);
  const delays = [];
  for (let edit = 0; edit < edits; edit++) delays.push(await press('ArrowRight', true));
  return delays.sort((a, b) => a - b)[edits >> 1];
}

/** Starts to keep the length of the longest task. The browser reports none under 50 ms. */
export function watchLongTasks(): { longest: number } {
  const watched = { longest: 0 };
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) watched.longest = Math.max(watched.longest, duration);
  }).observe({ type: 'longtask' });
  return watched;
}

/**
 * Clicks a button, or types longer and longer distances into a field. Gives the median milliseconds to the end of the
 * next frame, and the longest task that any edit led to.
 */
export async function repeatedEdit(given: {
  edits: number;
  selector: string;
}): Promise<Record<'shown' | 'longest', number>> {
  const pause = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const control = document.querySelector(given.selector) as HTMLElement;
  let longest = 0;
  await pause(1000);
  const observer = new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
  });
  observer.observe({ type: 'longtask' });
  const delays = [];
  for (let edit = 1; edit <= given.edits; edit++) {
    const start = performance.now();
    if (control instanceof HTMLInputElement) {
      control.value = `${10 * edit ** 2} m`;
      control.dispatchEvent(new Event('input', { bubbles: true }));
    } else control.click();
    await new Promise(requestAnimationFrame);
    await pause(0);
    delays.push(performance.now() - start);
    await pause(1000);
  }
  observer.disconnect();
  return { shown: delays.sort((a, b) => a - b)[given.edits >> 1], longest };
}
