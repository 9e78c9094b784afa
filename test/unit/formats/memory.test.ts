import { afterEach, expect, test, vi } from 'vitest';
import { memoryLimits, requireMemory } from '../../../src-main/formats/basics/memory';
import { read } from '../../support/read-text';

afterEach(() => {
  vi.restoreAllMocks();
  Reflect.deleteProperty(process, 'type');
});

test('a graph that does not fit is refused with what it needs and what there is', async () => {
  vi.spyOn(process, 'constrainedMemory').mockReturnValue(50e6);
  await expect(read('1 2\n2 3\n')).rejects.toThrow(/needs about 100 MB of memory.*has 50 MB/);
});

test("the app's workers hold less than a large computer has, and the command line does not", () => {
  const onLargeComputer = () => requireMemory(20e9, { ...memoryLimits(), computer: 64e9 });
  expect(onLargeComputer).not.toThrow();
  Object.assign(process, { type: 'utility' });
  expect(onLargeComputer).toThrow(/the app can use (17.2|8) GB.*Use the command line/);
});
