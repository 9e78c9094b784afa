import { execFileSync } from 'node:child_process';
import { expect, onTestFinished, test, vi } from 'vitest';

vi.mock('node:child_process', () => ({ execFileSync: vi.fn() }));

async function idOnMac(ioreg: () => string) {
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('darwin');
  onTestFinished(() => platform.mockRestore());
  vi.mocked(execFileSync).mockImplementation(ioreg);
  vi.resetModules();
  return (await import('../../../src-main/workspace/computer')).computerId();
}

const listing = (uuid: string, busy: number) => () =>
  `+-o Mac  <class IOPlatformExpertDevice, busy 0 (${busy} ms)>\n{\n  "IOPlatformUUID" = "${uuid}"\n}`;

test("a Mac's id follows its hardware alone, and is absent if the system will not say", async () => {
  const id = await idOnMac(listing('5A1B-01', 10));
  expect(id).toMatch(/^[0-9a-f]{12}$/);
  expect(await idOnMac(listing('5A1B-01', 20))).toBe(id);
  expect(await idOnMac(listing('5A1B-02', 10))).not.toBe(id);
  const refuse = () => {
    throw new Error('Not permitted');
  };
  expect(await idOnMac(refuse)).toBeNull();
});
