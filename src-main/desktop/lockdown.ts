import { app, type Session, type WebContents } from 'electron';
import { APP_ORIGIN } from './renderer-scheme';

const LOCAL_URLS = [`${APP_ORIGIN}/`, 'data:', 'blob:', 'devtools:'];

/** Takes from Chromium all that Holdfast does not use. Must be called before the app is ready. */
export function lockDown(): void {
  // Chromium's own traffic, such as proxy discovery, does not pass through webRequest.
  app.commandLine.appendSwitch('no-proxy-server');
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.on('session-created', lockSession);
  app.on('web-contents-created', (_, contents) => lockContents(contents));
}

function lockSession(session: Session): void {
  // On Windows and Linux the spell checker downloads a dictionary for each language it is given.
  session.setSpellCheckerLanguages([]);
  session.setSpellCheckerEnabled(false);
  session.setPermissionCheckHandler(() => false);
  session.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  session.on('will-download', (event) => event.preventDefault());
  session.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !LOCAL_URLS.some((prefix) => url.startsWith(prefix)) }),
  );
}

function lockContents(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-frame-navigate', (event) => event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
}
