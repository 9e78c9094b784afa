/** Planning for those who leave, and what a list is worth in members kept, through the built command. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { audit } from '../../support/audit';
import { expectRefusal, hasStoredList, holdfast, json, SAMPLE_LOG, start } from '../../support/cli';
import { csvOf, plantedLog } from '../../support/dated-logs';
import { range } from '../../support/graphs';
import { scratch } from '../../support/scratch';
import { hasShared, sharedPath } from '../../support/shared';
import { open } from '../../support/workspace';

const LOG = [SAMPLE_LOG, '--time-column', 'sent', '--since', '2025-04', '--until', '2025-09'];
const QUICK = [...LOG, '--budget', 10, '--scenarios', 32];

/** `fan` holds up six triangles and lifts nobody today. `c3` lifts its chain, and is sure to stay. */
function club() {
  const { path, write } = scratch();
  const fans = range(6).flatMap((at) => [`fan,a${at}`, `fan,b${at}`, `a${at},b${at}`]);
  const ties = ['from,to', ...fans, 'x,y', 'y,z', 'x,z', 'x,c1', 'c1,c2', 'c2,c3'];
  const ids = [...new Set(ties.slice(1).flatMap((tie) => tie.split(',')))];
  const rows = ids.map(
    (id) => `${id},${id === 'fan' ? '50%,,' : '0,0,'}${id === 'y' ? 9 : 1},${id === 'fan' ? 7 : 1}`,
  );
  const table = write('members.csv', ['id,churn,sparse,score,fee', ...rows].join('\n'));
  const file = [write('club.csv', ties.join('\n')), '--vertices', table];
  return { path, write, file, stored: ['--workspace', path('w.holdfast')] };
}

describe('a chance of leaving', () => {
  test('changes whom greedy asks, while the gain and its curve keep their meaning', async () => {
    const { file } = club();
    const [plain, planned] = await Promise.all([
      json('solve', ...file, '--budget', 1),
      json('solve', ...file, '--budget', 1, '--leave-column', 'churn'),
    ]);
    expect(plain).toMatchObject({ anchors: ['c3'], gain: 3 });
    expect(plain).not.toHaveProperty('kept');
    expect(planned).toMatchObject({
      anchors: ['fan'],
      gain: 1,
      curve: [1],
      expectedGain: 7,
      low: 1,
      high: 13,
    });
    expect(planned.assumptions.leave).toEqual({ column: 'churn' });
  });

  test('combines with a rate, and one who declines may leave', async () => {
    const { file, write } = club();
    const list = ['--anchors', write('fan.txt', 'fan')];
    const flags = [...file, ...list, '--leave-column', 'churn', '--rate', 0.5];
    const [scored, risk] = await Promise.all([json('score', ...flags), json('risk', ...flags)]);
    expect(scored.expectedGain).toBe(3.5);
    expect(risk).toMatchObject({ expectedGain: 3.5, refusals: [{ id: 'fan', loss: 7 }] });
    expect(await json('score', ...file, ...list, '--leave', '100%')).toMatchObject({
      expectedGain: 1,
      gain: 1,
    });
  });

  test('is refused where it is missing or is no chance, with the cure', async () => {
    const { file } = club();
    const solve = (...flags: (string | number)[]) =>
      holdfast('solve', ...file, '--budget', 1, ...flags);
    expectRefusal(
      await solve('--leave-column', 'sparse'),
      /"sparse" of "fan" is missing.*--default-leave/,
    );
    expectRefusal(
      await solve('--leave-column', 'score'),
      /"score" of "y" is "9", which is no chance/,
    );
    expectRefusal(await solve('--leave', 30), /from 0 to 1, or a percentage/);
    expectRefusal(await solve('--leave', 'forecast'), /This graph has no times/);
    expectRefusal(await solve('--leave', 0.3, '--leave-column', 'churn'), /cannot be used with/);
    expect((await solve('--leave-column', 'sparse', '--default-leave', 0.5)).stdout).toContain(
      'expected gain is 7:',
    );
  });

  test('shows who would fall if an anchor left, and never makes that anchor look worthless', async () => {
    const { file, stored, path } = club();
    const solved = await holdfast(
      'solve',
      ...file,
      '--budget',
      1,
      '--leave-column',
      'churn',
      ...stored,
      '--out',
      path('list.json'),
    );
    expect(solved.stdout).toMatch(/Expected gain added +Running expected gain\n +1 +fan .* 7 +7\n/);
    expect(solved.stdout).not.toContain('Gain added');
    const [exported] = JSON.parse(readFileSync(path('list.json'), 'utf8')).anchors;
    expect(exported).toMatchObject({ gainAdded: 1, expectedGainAdded: 7, gainLost: 7 });
    expect(await json('explain', 1, ...stored)).toMatchObject([
      { id: 'fan', leaveChance: 0.5, wouldFall: 12, gainLost: 7 },
    ]);
    const { sentence, waves } = await json('explain', 1, ...stored, '--anchor', 'fan');
    expect(sentence).toMatch(
      /^fan’s chance of leaving is 50%. If they left.*12 followers.*would fall at once/,
    );
    expect(waves[0]).toHaveLength(12);
    expect((await json('benefit', 1, ...stored)).at(-1)).toMatchObject({ followers: 6, gain: 7 });
    expect(await json('explain', 1, ...stored, '--leave', 0)).toMatchObject([{ gainLost: 1 }]);
  });
});

describe('the simple rules', () => {
  test('go by the chance of leaving or by a column, for the cost', async () => {
    const { file } = club();
    const anchorsOf = async (...flags: (string | number)[]) =>
      (await json('solve', ...file, ...flags)).anchors;
    expect(
      await anchorsOf('--budget', 1, '--method', 'at-risk', '--leave-column', 'churn'),
    ).toEqual(['fan']);
    expect(await anchorsOf('--budget', 1, '--method', 'column', '--rank-by', 'score')).toEqual([
      'y',
    ]);
    expect(
      (await anchorsOf('--budget', 7, '--method', 'at-risk', '--leave', 0.1, '--cost', 'fee'))[0],
    ).toBe('x');
    expectRefusal(
      await holdfast('solve', ...file, '--budget', 1, '--method', 'at-risk'),
      /nobody leaves.*--leave/,
    );
    expectRefusal(
      await holdfast('solve', ...file, '--budget', 1, '--method', 'column'),
      /--rank-by/,
    );
  });

  test('join a comparison where they apply, and the best stands beside the list', async () => {
    const { file, path, write } = club();
    const flags = [...file, '--budget', 1, '--leave-column', 'churn', '--rank-by', 'score'];
    const methods = (await json('compare', ...flags)).map(({ method }) => method);
    expect(methods.slice(-2)).toEqual(['at-risk', 'column']);
    expect((await holdfast('compare', ...flags, '--methods', 'random')).stdout).toMatch(
      /best simple rule.*expected gain of 7\./,
    );
    await json(
      'score',
      ...file,
      '--anchors',
      write('c3.txt', 'c3'),
      '--value',
      'score',
      '--out',
      path('r.html'),
    );
    expect(readFileSync(path('r.html'), 'utf8')).toMatch(
      /with the highest “score”.*a gain of 9. This list has 3, or 67% less/,
    );
  });

  test.runIf(hasShared()).each([
    ['hub.txt.gz', [], ['--rate', 0.5, '--drift', 0.05]],
    ['powerlaw.txt.gz', ['--core', 5], ['--rate', 0.95]],
  ])('and plain greedy are never ahead of planning: %s', async (name, core, doubt) => {
    const graph = [sharedPath('hard', name), ...core];
    const plain = await json('solve', ...graph, '--budget', 60);
    const list = scratch().write('plain.txt', plain.anchors.join('\n'));
    const { expectedGain } = await json('score', ...graph, '--anchors', list, ...doubt);
    for (const method of [[], ['--steps', 1]]) {
      const planned = await json('solve', ...graph, '--budget', 60, ...doubt, ...method);
      expect(planned.expectedGain).toBeGreaterThanOrEqual(expectedGain);
    }
  });
});

describe('on a log with a forecast', () => {
  test('the plan is for that forecast, unless --leave 0 asks for the list of today’s network', async () => {
    const [usual, given, named, rule, today, undated] = await Promise.all([
      json('solve', ...QUICK),
      json('solve', ...QUICK, '--leave', 0.7),
      json('solve', ...QUICK, '--leave-column', 'leave_chance'),
      json('solve', ...QUICK, '--method', 'at-risk'),
      json('solve', ...LOG, '--budget', 10, '--leave', 0, '--ask-quiet'),
      json('solve', ...LOG, '--budget', 10, '--activity', 'none'),
    ]);
    expect(usual.assumptions.leave).toBe('forecast');
    expect(given.leavingAnchors).toBe(7);
    expect(named).toMatchObject({ anchors: usual.anchors, expectedGain: usual.expectedGain });
    expect(usual.expectedGain).toBeGreaterThan(1.05 * rule.expectedGain);
    expect(today).toMatchObject({ anchors: undated.anchors, curve: undated.curve });
    expect(today).not.toHaveProperty('expectedGain');
  });

  test.skipIf(process.platform === 'win32')(
    'a search is paused, stored and resumed with its chances',
    async () => {
      const file = scratch().path('w.holdfast');
      const stored = ['--workspace', file];
      const search = start('solve', ...QUICK, '--time', 600, ...stored);
      await search.until(() => hasStoredList(file));
      expect((await search.end('SIGINT')).status).toBe(130);
      const resumed = await json('resume', 1, ...stored, '--time', 0.5);
      const list = scratch().write('list.txt', resumed.anchors.join('\n'));
      const { expectedGain, kept } = await json(
        'score',
        ...LOG,
        '--anchors',
        list,
        '--scenarios',
        32,
      );
      expect(resumed).toMatchObject({ status: 'finished', expectedGain, kept });
      audit(file);
    },
  );

  test('later runs keep the choice, and an erasure takes a member’s chance and score out of a run', async () => {
    const { path, write } = scratch();
    const stored = ['--workspace', path('w.holdfast')];
    const rule = ['--budget', 3, '--method', 'column', '--rank-by', 'active_months', ...stored];
    const [first] = (await json('solve', ...LOG, ...rule)).anchors;
    await json('solve', ...LOG, ...rule, '--leave', 0);
    await json('answer', 1, ...stored, '--declined', write('no.txt', first));
    expect((await json('replace', 1, ...stored)).assumptions.leave).toBe('forecast');
    expect(await json('replace', 1, ...stored, '--leave', 0)).not.toHaveProperty('assumptions');
    await json('update', 1, SAMPLE_LOG, ...stored);
    expect((await json('next-round', 1, ...stored)).assumptions.leave).toBe('forecast');
    expect(await json('next-round', 2, ...stored)).not.toHaveProperty('assumptions');

    const ownFigures = () => {
      const { anchorSets, inputs, graphs, runs } = open(path('w.holdfast'));
      const [vertex] = anchorSets.read(runs.summary(1).best!.id).anchors;
      const { scores, uncertainty } = inputs.read(1, graphs.get(1).vertices).campaign;
      return [scores![vertex], uncertainty!.leaveChances[vertex]];
    };
    const [score, chance] = ownFigures();
    await json('delete', '--member', first, ...stored);
    expect(score).toBe(6);
    expect(ownFigures()[0]).toBeNaN();
    expect(ownFigures()[1]).not.toBe(chance);
  });
});

describe('members kept', () => {
  /** The planted effect is on the last quarter of 2025. A tenth leave in the one before, which gives the forecast its test. */
  function logWith(slope: number, seed: number) {
    const rows = plantedLog(slope, seed).filter(
      ({ from, day }) => Number(from.slice(1)) % 10 > 0 || day < '2025-07',
    );
    const file = scratch().write('log.csv', csvOf(rows));
    return [file, '--time-column', 'day', '--activity', 'both', '--ask-quiet', '--budget', 30];
  }

  test('are some where coreness keeps members, and fewer when fewer say yes', async () => {
    const log = [...logWith(1.5, 1), '--leave', 0];
    const [sure, half] = await Promise.all([
      json('solve', ...log),
      json('solve', ...log, '--rate', 0.5, '--scenarios', 16),
    ]);
    expect(sure.kept.low).toBeGreaterThan(1);
    expect(sure.kept.high).toBeGreaterThan(sure.kept.low);
    expect(sure.kept.high).toBeLessThan(0.2 * sure.followers);
    expect(sure.costPerKept).toEqual({ atBest: 30 / sure.kept.high, atWorst: 30 / sure.kept.low });
    expect(half.kept.high).toBeLessThan(0.7 * sure.kept.high);
  });

  test('begin at none where it does not, and that end has no cost', async () => {
    const [log, out] = [logWith(0, 1), scratch().path('report.html')];
    const { kept, costPerKept } = await json('solve', ...log, '--method', 'at-risk', '--out', out);
    expect(kept.low).toBe(0);
    expect(costPerKept.atWorst).toBeNull();
    expect(readFileSync(out, 'utf8')).toMatch(
      />0 to [\d.]+ more members stay.*At best, keeping one more member takes [\d.]+ calls\.<.*About \d+ of the 30 anchors are likely to leave unless asked\..*says yes stays.*holdout/s,
    );
  });
});
