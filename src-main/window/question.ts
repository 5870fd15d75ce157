import { BrowserWindow } from 'electron';
import { ORIGIN } from './address';
import { CONFINED } from './security';

interface Question<Choice> {
  title: string;
  paragraphs: string[];
  /** The first is the one to prefer. */
  choices: Choice[];
}

const STYLE = `
  :root { color-scheme: light dark; background: light-dark(#ffffff, #182029); font: 14px/1.5 system-ui, sans-serif; }
  main { box-sizing: border-box; display: flex; flex-direction: column; min-height: 100vh; padding: 28px 32px; }
  body, h1, p { margin: 0; }
  h1 { font-size: 19px; }
  p { margin-top: 10px; overflow-wrap: anywhere; }
  form { display: flex; gap: 8px; margin-top: auto; padding-top: 20px; }
  button { font: inherit; padding: 7px 16px; border: 1px solid #8888; border-radius: 6px; background: none; }
  button:first-child { background: #1565b8; border-color: #1565b8; color: white; font-weight: 600; }
  button:focus-visible { outline: 2px solid #62aaf2; outline-offset: 2px; }`;

/**
 * Asks in a small window of its own, for when the console cannot run. The page has no script and no bridge:
 * a button submits a form, and the blocked navigation is the answer. Closing the window answers `undefined`.
 */
export function ask<Choice extends string>(question: Question<Choice>): Promise<Choice | undefined> {
  const window = new BrowserWindow({ width: 620, height: 300, useContentSize: true, webPreferences: CONFINED });
  window.removeMenu();
  void window.loadURL(`data:text/html;charset=utf-8,${encodeURIComponent(pageFor(question))}`);
  return new Promise((resolve) => {
    let choice: Choice | undefined;
    window.webContents.on('will-frame-navigate', ({ url }) => {
      choice = question.choices.find((label) => label === new URL(url).searchParams.get('choice'));
      setImmediate(() => window.destroy());
    });
    window.on('closed', () => resolve(choice));
  });
}

function pageFor({ title, paragraphs, choices }: Question<string>): string {
  const text = (value: string): string => value.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const buttons = choices.map((label) => `<button name="choice" value="${text(label)}">${text(label)}</button>`);
  return `<!doctype html><html lang="en"><title>Ferrydeck</title>
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
    <style>${STYLE}</style>
    <main><h1>${text(title)}</h1>${paragraphs.map((paragraph) => `<p>${text(paragraph)}</p>`).join('')}
    <form action="${ORIGIN}/answer">${buttons.join('')}</form></main>`;
}
