/** Where a workspace lies, and what that means for it. */
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  statfsSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { unlessFaulty } from './errors';

const SYNCED_NAME =
  /^(OneDrive( - .+)?|Dropbox( \(.+\))?|Google Drive|My Drive|Shared drives|iCloud ?Drive|Mobile Documents|CloudStorage|Nextcloud|ownCloud|Box( Sync)?)$/i;
/** Sync clients leave these at the top of their folder, whatever it is called. */
const SYNCED_MARKERS = ['.dropbox.cache', '.stfolder', '.nextcloudsync.log', '.owncloudsync.log'];
/** What Linux's `statfs` calls NFS, SMB, CIFS, SMB2, AFS and Ceph. */
const NETWORK_TYPES = [0x6969, 0x517b, 0xff534d42, 0xfe534d42, 0x5346414f, 0x00c36400];

/** The one name of a file, through links and whatever the letter case. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    // Windows cannot do it on some RAM disks and virtual drives, and says EISDIR.
    return realpathSync(path);
  }
}

/**
 * A warning if other computers can reach the workspace at this real path, unless it has been given
 * before. `settingsFolder` is the user's own, and remembers which folders were warned of.
 */
export function firstWarningOf(path: string, settingsFolder: string): string | null {
  const folder = dirname(path);
  const kind = kindOf(folder);
  if (kind === null) return null;
  const record = join(settingsFolder, 'holdfast-warned-folders.txt');
  const line = `${JSON.stringify(folder)}\n`;
  if (existsSync(record) && unlessFaulty(() => readFileSync(record, 'utf8'))?.includes(line))
    return null;
  unlessFaulty(() => {
    mkdirSync(settingsFolder, { recursive: true });
    appendFileSync(record, line);
  });
  return (
    `${basename(path)} is in a ${kind} folder. Using it on two computers at once can damage it: ` +
    'close it on one before you open it on another, or keep it in a folder of this computer alone.'
  );
}

function kindOf(folder: string): 'network' | 'synced' | null {
  // A real path names a mapped drive by its server.
  if (folder.startsWith('\\\\')) return 'network';
  if (process.platform === 'linux' && isOnLinuxShare(folder)) return 'network';
  for (let above = folder; above !== dirname(above); above = dirname(above)) {
    if (isSyncedRoot(above)) return 'synced';
  }
  return null;
}

function isOnLinuxShare(folder: string): boolean {
  try {
    return NETWORK_TYPES.includes(statfsSync(folder).type >>> 0);
  } catch {
    // Not every file system answers, and a warning is not worth a refusal.
    return false;
  }
}

function isSyncedRoot(folder: string): boolean {
  const name = basename(folder);
  // iCloud syncs Desktop and Documents where they are, and links to them from its own folder.
  const inICloud = join(homedir(), 'Library/Mobile Documents/com~apple~CloudDocs', name);
  return (
    SYNCED_NAME.test(name) ||
    SYNCED_MARKERS.some((marker) => existsSync(join(folder, marker))) ||
    (dirname(folder) === homedir() && /^(Desktop|Documents)$/.test(name) && existsSync(inICloud))
  );
}
