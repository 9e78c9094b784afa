/** The pool and its calls, on processes that do only what the test tells them to. */
import { EventEmitter } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { link, type CrashCall, type MainCalls } from '../../../src-main/jobs/link';
import { WorkerPool } from '../../../src-main/jobs/workers/worker-pool';

/** The far end of a link. Each call to it waits in `asked` until the test settles it. */
class Puppet extends EventEmitter {
  alive = true;
  asked: { name: string; resolve(reply?: unknown): void; reject(error: Error): void }[] = [];
  main = link<MainCalls & CrashCall>(
    () =>
      Object.fromEntries(
        ['reclaim', 'run', 'pause'].map((name) => [
          name,
          () => new Promise((resolve, reject) => this.asked.push({ name, resolve, reject })),
        ]),
      ),
    {
      send: (message) => this.emit('up', structuredClone(message)),
      onMessage: (listener) => this.on('down', listener),
    },
    ['report', 'crash'],
  );
  send = (message: object) => this.emit('down', structuredClone(message));
  onMessage = (listener) => this.on('up', listener);
  onFatal = (listener) => this.on('fatal', listener);
  onExit = (listener) => this.on('exit', listener);
  kill(code = 0) {
    this.alive = false;
    this.emit('exit', code);
  }
}

function setUp() {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const puppets: Puppet[] = [];
  const spawn = () => puppets[puppets.push(new Puppet()) - 1];
  const [onCrash, report] = [vi.fn(), vi.fn()];
  const pool = new WorkerPool(spawn, { report } as never, onCrash);
  const ask = () => pool.shared((worker) => worker.calls.reclaim());
  return { puppets, pool, ask, onCrash, report };
}

const pass = (milliseconds = 0) => vi.advanceTimersByTimeAsync(milliseconds);
const progress = (fraction: number) => ({ type: 'import-progress', phase: '', fraction }) as const;

test('answers find their questions in any order, and a failure stays with its own', async () => {
  const { ask, puppets } = setUp();
  const asked = Promise.allSettled([ask(), ask(), ask()]);
  await pass();
  const [first, second, third] = puppets[0].asked;
  third.resolve('third');
  second.reject(Object.assign(new RangeError('No.'), { code: 'ENO' }));
  first.resolve('first');
  expect(await asked).toMatchObject([
    { value: 'first' },
    { reason: { name: 'RangeError', message: 'No.', code: 'ENO' } },
    { value: 'third' },
  ]);
  expect(puppets).toHaveLength(1);
});

test('a death settles the open questions, and the next gets a new worker', async () => {
  const { ask, puppets } = setUp();
  const lost = ask();
  puppets[0].kill(9);
  await expect(lost).rejects.toMatchObject({ name: 'WorkerExit', intended: false, code: 9 });
  await expect(lost).rejects.toThrow(/exit code was 9/);
  await expect(lost).rejects.not.toThrow(/memory/);
  const next = ask();
  await pass();
  puppets[1].asked[0].resolve('done');
  expect(await next).toBe('done');
});

test('a call to a worker that has died is refused, and not left waiting', async () => {
  const { pool, puppets } = setUp();
  const late = pool.alone('export', (worker) => {
    puppets[0].kill(9);
    return worker.calls.reclaim();
  });
  await expect(late).rejects.toMatchObject({ code: 9 });
});

test('a worker that reports a crash is ended, and its cause is passed on, even from an idle one', async () => {
  const { pool, ask, puppets, onCrash } = setUp();
  const failure = { mendable: false, name: 'TypeError', message: 'No such thing.', stack: 'here' };
  const cause = { name: 'TypeError', stack: 'here' };
  pool.warmUp();
  puppets[0].emit('fatal', failure);
  const lost = ask();
  void puppets[1].main.crash(failure);
  await expect(lost).rejects.toThrow(/No such thing/);
  expect(puppets).toMatchObject([{ alive: false }, { alive: false }]);
  await pool.alone('export', () => Promise.resolve());
  expect(onCrash.mock.calls).toMatchObject([
    ['query', { intended: false, cause }],
    ['query', { intended: false, cause }],
  ]);
});

test('a worker of its own can be paused, and is ended even if the work fails', async () => {
  const { pool, puppets } = setUp();
  const work = pool.alone('run', async (worker) => {
    worker.calls.run(1).catch(() => {});
    void worker.calls.pause();
    await pass();
    throw new Error('Broken.');
  });
  await expect(work).rejects.toThrow('Broken.');
  expect(puppets).toMatchObject([{ alive: false, asked: [{ name: 'run' }, { name: 'pause' }] }]);
});

test('passes on ten events of progress a second, the latest among them, and none once it is over', async () => {
  const { pool, puppets, report } = setUp();
  await pool.alone('import', async () => {
    for (const fraction of [1, 2, 3]) void puppets[0].main.report(progress(fraction));
    await pass(99);
    expect(report.mock.calls).toEqual([[progress(1)]]);
    await pass(1);
    void puppets[0].main.report(progress(4));
    await pass();
  });
  await pass(1000);
  expect(report.mock.calls).toEqual([[progress(1)], [progress(3)]]);
});

test('the worker for questions is ended when it has long been idle, but never at work', async () => {
  const { ask, puppets } = setUp();
  const asked = [ask(), ask()];
  await pass();
  for (const [index, alive] of [true, false].entries()) {
    puppets[0].asked[index].resolve();
    await asked[index];
    vi.runAllTimers();
    expect(puppets[0].alive).toBe(alive);
  }
});

test('closing cancels what is asked, and starts nothing more', async () => {
  const { pool, ask, puppets } = setUp();
  const asked = ask();
  void pool.close();
  await expect(asked).rejects.toMatchObject({ intended: true });
  await expect(ask()).rejects.toMatchObject({ intended: true });
  expect(puppets).toMatchObject([{ alive: false }]);
});
