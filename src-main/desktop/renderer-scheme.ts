import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { protocol } from 'electron';
import { BUNDLED } from './bundled-files';

export const SCHEME = 'holdfast';
export const APP_ORIGIN = `${SCHEME}://app`;

// Styles may be inline because Radix and Cytoscape insert <style> elements. Scripts may not.
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const CONTENT_TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** Must be called before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

export function serveRenderer(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    // The URL parser has resolved every "..", and the path is never decoded, so it stays inside.
    const { host, pathname } = new URL(url);
    const type = CONTENT_TYPES[extname(pathname)];
    const isOurs = `${SCHEME}://${host}` === APP_ORIGIN && /^[\w./-]+$/.test(pathname);
    const body = isOurs && (await readFile(join(BUNDLED.renderer, pathname)).catch(() => null));
    if (!body || !type) return new Response(null, { status: 404 });
    return new Response(new Uint8Array(body), {
      headers: {
        'Content-Type': type,
        'Content-Security-Policy': CONTENT_SECURITY_POLICY,
        'X-Content-Type-Options': 'nosniff',
      },
    });
  });
}
