/** Gives text that is cut short a tooltip with all of it, as the pointer comes to it. */
export function titleCutText({ target }: PointerEvent): void {
  const text = target instanceof Element ? target.closest<HTMLElement>('.truncate') : null;
  if (text && text.scrollWidth > text.clientWidth) text.title = text.innerText;
  else text?.removeAttribute('title');
}
