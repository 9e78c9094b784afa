/** Prints what `tryHoldouts` finds of run 1. It opens a workspace, and so is run by `run-module.mjs`. */
import { outreachOf } from '../../../src-main/campaign/launches/outreach';
import { QueryContext } from '../../../src-main/campaign/stored/query-context';
import { Workspace } from '../../../src-main/workspace/workspace';
import { dayAfter, REAL_CASES, rowsAfter } from '../../support/real-logs';
import { tryHoldouts } from '../../support/holdouts';

const [path, place, holdouts] = process.argv.slice(2);
const own = REAL_CASES[Number(place)];
const workspace = Workspace.open(path);
const outreach = outreachOf(new QueryContext(workspace), 1);
workspace.close();
const rows = rowsAfter(own).map((row) => row.join());
const later = { rows, launchTime: dayAfter(own).time, path: `${path}.csv` };
console.log(JSON.stringify(await tryHoldouts(outreach, later, Number(holdouts))));
