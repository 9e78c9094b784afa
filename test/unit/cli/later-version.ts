/** A program that stands for a later Holdfast: it migrates the workspace, then waits to be killed. */
import { MIGRATIONS } from '../../../src-main/workspace/migrate';
import { Workspace } from '../../../src-main/workspace/workspace';

const [path, migration] = process.argv.slice(2);
Workspace.open(path, { migrations: [...MIGRATIONS, migration] });
console.log('Migrated.');
setInterval(() => undefined, 1000);
