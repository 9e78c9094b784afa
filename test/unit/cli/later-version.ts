/** A program that stands for a later Holdfast: it migrates the workspace. */
import { MIGRATIONS } from '../../../src-main/workspace/migrate';
import { Workspace } from '../../../src-main/workspace/workspace';

const [path, ...migrations] = process.argv.slice(2);
Workspace.open(path, { migrations: [...MIGRATIONS, ...migrations] }).close();
