import { randomUUID } from 'node:crypto';
import { app, BrowserWindow, session } from 'electron';
import { APP_ORIGIN, SCHEME } from './renderer-scheme';

const LETTER_COUNTRIES = ['US', 'CA', 'MX'];

/** Prints a page in a hidden window that runs no script. Its session is in memory, so the page never touches the disk. */
export async function printPdf(html: string): Promise<Buffer> {
  const own = session.fromPartition(`print-${randomUUID()}`);
  const headers = { 'Content-Type': 'text/html; charset=utf-8' };
  own.protocol.handle(SCHEME, () => new Response(html, { headers }));
  const window = new BrowserWindow({
    show: false,
    webPreferences: { session: own, sandbox: true, javascript: false },
  });
  try {
    await window.loadURL(`${APP_ORIGIN}/report.html`);
    const pageSize = LETTER_COUNTRIES.includes(app.getLocaleCountryCode()) ? 'Letter' : 'A4';
    return await window.webContents.printToPDF({ pageSize, printBackground: true });
  } finally {
    window.destroy();
    own.protocol.unhandle(SCHEME);
  }
}
