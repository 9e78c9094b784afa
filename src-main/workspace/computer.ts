/** Which computer this is: by the name that people know, and by an id that no network changes. */
import { execFileSync } from 'node:child_process';
import { createHmac } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { once } from 'es-toolkit';

/** Without the domain, and fit for a file's name. */
export function hostName(): string {
  const [name] = hostname().normalize().toLowerCase().split('.');
  return name.replace(/[^\p{L}\p{N}_-]/gu, '_').slice(0, 63) || '_';
}

/**
 * The same for every program and user of the computer. Null where the host name has to do, as on
 * Windows, where no network changes it. Hashed, since it travels with a workspace.
 */
export const computerId = once((): string | null => {
  const secret = systemId();
  return secret && createHmac('sha256', secret).update('holdfast').digest('hex').slice(0, 12);
});

function systemId(): string | null {
  try {
    if (process.platform === 'darwin') return hardwareId();
    return process.platform === 'linux' ? installationId() : null;
  } catch {
    return null;
  }
}

function hardwareId(): string | null {
  const listing = execFileSync('/usr/sbin/ioreg', ['-rd1', '-c', 'IOPlatformExpertDevice'], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return /"IOPlatformUUID" = "([^"]+)"/.exec(listing)?.[1] ?? null;
}

/** Clones and containers can share a machine id. The name in /etc tells them apart on any network. */
function installationId(): string | null {
  const [machine, name] = ['/etc/machine-id', '/etc/hostname'].map((file) =>
    existsSync(file) ? readFileSync(file, 'utf8').trim() : '',
  );
  return /^[0-9a-f]{32}$/.test(machine) ? `${machine} ${name}` : null;
}
