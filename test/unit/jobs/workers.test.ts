/** The pool and its calls, on processes that do only what the test tells them to. */
import { EventEmitter } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { ToWorker } from '../../../src-main/jobs/workers/protocol';
import { WorkerPool } from '../../../src-main/jobs/workers/worker-pool';

class Puppet extends EventEmitter {
  inbox: ToWorker[] = [];
  alive = true;
  send = (message: ToWorker) => this.inbox.push(message);
  onMessage = (listener) => this.on('message', listener);
  onExit = (listener) => this.on('exit', listener);
  say = (message: object) => this.emit('message', message);
  kill(code = 0) {
    this.alive = false;
    this.emit('exit', code);
  }
}

function setUp() {
  const puppets: Puppet[] = [];
  const spawn = () => puppets[puppets.push(new Puppet()) - 1];
  const onCrash = vi.fn();
  const pool = new WorkerPool(spawn, { path: 'w.holdfast', threadEntry: 'thread.js' }, onCrash);
  return { puppets, pool, onCrash };
}

test('answers find their questions in any order, and a failure stays with its own', async () => {
  const { pool, puppets } = setUp();
  const asked = [1, 2, 3].map((anchorSet) => pool.ask('anchorSet', { anchorSet }));
  const [worker] = puppets;
  worker.say({ type: 'reply', call: 3, reply: 'third' });
  worker.say({
    type: 'failure',
    call: 2,
    failure: { mendable: false, name: 'RangeError', message: 'No.' },
  });
  worker.say({ type: 'reply', call: 1, reply: 'first' });
  expect(await Promise.allSettled(asked)).toMatchObject([
    { value: 'first' },
    { reason: { name: 'RangeError', message: 'No.' } },
    { value: 'third' },
  ]);
  expect(puppets).toHaveLength(1);
});

test('a death settles the open questions, and the next gets a new worker', async () => {
  const { pool, puppets } = setUp();
  const lost = pool.ask('tidy', null);
  puppets[0].kill(9);
  await expect(lost).rejects.toMatchObject({ name: 'WorkerExit', intended: false, code: 9 });
  await expect(lost).rejects.toThrow(/exit code was 9/);
  await expect(lost).rejects.not.toThrow(/memory/);
  const next = pool.ask('tidy', null);
  puppets[1].say({ type: 'reply', call: 1, reply: 'done' });
  expect(await next).toBe('done');
});

test('a worker that reports a crash is ended, and its cause is passed on, even from an idle one', async () => {
  const { pool, puppets, onCrash } = setUp();
  const failure = { mendable: false, name: 'TypeError', message: 'No such thing.', stack: 'here' };
  const cause = { name: 'TypeError', stack: 'here' };
  pool.warmUp();
  puppets[0].say({ type: 'crash', failure });
  const lost = pool.ask('tidy', null);
  puppets[1].say({ type: 'crash', failure });
  await expect(lost).rejects.toThrow(/No such thing/);
  expect(puppets).toMatchObject([{ alive: false }, { alive: false }]);
  await pool.alone('export', () => Promise.resolve());
  expect(onCrash.mock.calls).toMatchObject([
    ['query', { intended: false, cause }],
    ['query', { intended: false, cause }],
  ]);
});

test('a worker of its own reports progress, can be paused, and is ended even if the work fails', async () => {
  const { pool, puppets } = setUp();
  const report = vi.fn();
  const work = pool.alone('run', (worker) => {
    void worker.call('run', { run: 1, owner: 'me' }, report).catch(() => {});
    puppets[0].say({ type: 'progress', call: 1, progress: 0.5 });
    worker.pause();
    throw new Error('Broken.');
  });
  await expect(work).rejects.toThrow('Broken.');
  expect(report.mock.calls).toEqual([[0.5]]);
  expect(puppets).toMatchObject([{ alive: false, inbox: [{ job: 'run' }, { type: 'pause' }] }]);
});

test('the worker for questions is ended when it has long been idle, but never at work', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { pool, puppets } = setUp();
  const asked = [pool.ask('tidy', null), pool.ask('tidy', null)];
  for (const [index, alive] of [true, false].entries()) {
    puppets[0].say({ type: 'reply', call: index + 1 });
    await asked[index];
    vi.runAllTimers();
    expect(puppets[0].alive).toBe(alive);
  }
});

test('closing cancels what is asked, and starts nothing more', async () => {
  const { pool, puppets } = setUp();
  const asked = pool.ask('tidy', null);
  void pool.close();
  await expect(asked).rejects.toMatchObject({ intended: true });
  await expect(pool.ask('tidy', null)).rejects.toMatchObject({ intended: true });
  expect(puppets).toMatchObject([{ alive: false }]);
});
