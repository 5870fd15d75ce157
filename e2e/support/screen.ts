import type { Locator, Page } from '@playwright/test';
import type { Application } from './application';
import { expect, expectAccessible } from './test';

/** Checks what is on show with axe, light and dark, and for flaws. */
export async function expectPleasant(app: Application): Promise<void> {
  for (const theme of ['dark', 'light'] as const) {
    await app.setTheme(theme);
    await expect(app.page.locator('html')).toHaveCSS('color-scheme', theme);
    await expectAccessible(app.page);
  }
  await expectSoundScreen(app.page);
}

/** What an operator would take for a fault: a value that is no number, sideways scrolling, or text outside its place. */
export async function expectSoundScreen(page: Page): Promise<void> {
  await expect.poll(() => page.evaluate(findFlaws), 'flaws on the screen').toEqual([]);
}

function findFlaws(): string[] {
  const flaws: string[] = [];
  const isNonsense = (text: string): boolean =>
    /\b(NaN|Infinity|undefined|null)\b|\[object|\de[+-]\d|\uFFFD/.test(text);
  for (const element of document.querySelectorAll<HTMLElement>('body *')) {
    const words = ['aria-label', 'aria-valuetext', 'title'].map((name) => element.getAttribute(name) ?? '');
    flaws.push(
      ...[...words, element instanceof HTMLInputElement && element.type === 'text' ? element.value : ''].filter(
        isNonsense,
      ),
    );
    const scrolls = getComputedStyle(element).overflowX === 'auto' && element.tagName !== 'PRE';
    if (scrolls && element.scrollWidth > element.clientWidth)
      flaws.push(`Scrolls sideways: ${element.innerText.slice(0, 40)}`);
  }
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const [text, parent] = [texts.currentNode.textContent!.trim(), texts.currentNode.parentElement!];
    if (text === '' || parent.closest('pre, .visually-hidden, .map-canvas') || !parent.checkVisibility()) continue;
    if (isNonsense(text)) flaws.push(text);
    const range = new Range();
    range.selectNode(texts.currentNode);
    const { left, right, width } = (parent.closest('.truncate') ?? range).getBoundingClientRect();
    const holder = parent.closest('[role=gridcell], button, section, [role=dialog], body')!;
    const room = holder.getBoundingClientRect();
    if (width > 0 && (left < room.left - 4 || right > room.right + 4)) flaws.push(`Spills: ${text.slice(0, 40)}`);
  }
  return flaws;
}

/** How many separate markers a map shows whole. It reads the pixels of the layer of sites. */
export function countMarkers(map: Locator): Promise<number> {
  return map.evaluate((surface) => {
    const canvas = surface.querySelector<HTMLCanvasElement>('canvas[data-layer=sites][data-state=drawn]');
    if (!canvas) return NaN;
    const [view, sheet] = [surface.getBoundingClientRect(), canvas.getBoundingClientRect()];
    const [width, height] = [Math.round(view.width), Math.round(view.height)];
    const context = new OffscreenCanvas(width, height).getContext('2d')!;
    context.drawImage(canvas, sheet.left - view.left, sheet.top - view.top, sheet.width, sheet.height);
    const { data } = context.getImageData(0, 0, width, height);
    let markers = 0;
    for (let start = 0; start < width * height; start++) {
      if (!data[4 * start + 3]) continue;
      let isWhole = true;
      for (const pixels = [start]; pixels.length > 0;) {
        const pixel = pixels.pop()!;
        if (!data[4 * pixel + 3]) continue;
        data[4 * pixel + 3] = 0;
        isWhole &&= pixel >= width && pixel < width * (height - 1) && (pixel + 1) % width > 1;
        pixels.push(pixel - 1, pixel + 1, pixel - width, pixel + width);
      }
      markers += Number(isWhole);
    }
    return markers;
  });
}
