import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { ORIGIN } from './address';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  "style-src 'self'",
  "style-src-attr 'unsafe-inline'",
  "font-src 'self'",
  "img-src 'self' data: blob:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.json', 'application/json'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff2', 'font/woff2'],
]);

/** Names as the build gives them. With no escapes, backslashes or leading dots, none can leave the folder. */
const BUILT_PATH = /^(\/[\w-][\w.-]*)+$/;

/** Answers a request under the custom scheme from `folder`, which holds the built renderer. */
export async function serveFile(folder: string, request: { method: string; url: string }): Promise<Response> {
  const { protocol, host, pathname } = new URL(request.url);
  const path = pathname === '/' ? '/index.html' : pathname;
  const isOurs = request.method === 'GET' && `${protocol}//${host}` === ORIGIN && BUILT_PATH.test(path);
  const content = isOurs && (await readFile(join(folder, path)).catch(() => undefined));
  if (!content) return new Response(null, { status: 404 });
  const headers = {
    'Content-Type': TYPES.get(extname(path)) ?? 'application/octet-stream',
    'Content-Security-Policy': POLICY,
    'X-Content-Type-Options': 'nosniff',
  };
  return new Response(content, { headers });
}
