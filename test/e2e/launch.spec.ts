import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { stringify } from 'csv-stringify/sync';
import { FIRST_LOG, laterLog, MEMBER_TABLE, readCsv } from '../support/chain-campaign';
import { expectPresentable } from './screen-checks';
import { writeLines } from './seed';
import { button, choose, chooseFromMenu, goTo, rowsOf, title } from './steps';
import { test } from './support/fixtures';
import { commandLine } from './support/searches';

test('a campaign is launched, answered, replaced in, followed up and closed', async ({
  holdfast,
}) => {
  const { page, folder } = holdfast;
  const dialog = page.getByRole('dialog');
  const standing = page.getByRole('region', { name: 'Where it stands' });
  const finished = () =>
    expect(page.getByRole('status', { name: 'Status' })).toHaveText('Finished');
  async function exported(name: string, item: string) {
    await holdfast.chooseInDialog(join(folder, name));
    await chooseFromMenu(page, 'Export', item);
    await expect(page.getByText(`Exported ${name}.`)).toBeVisible();
    return join(folder, name);
  }

  const workspace = join(folder, 'w.holdfast');
  await commandLine(
    ...['solve', await writeLines(holdfast, 'log.csv', FIRST_LOG), '--time-column', 'day'],
    ...['--vertices', await writeLines(holdfast, 'members.csv', MEMBER_TABLE), '--cost', 'fee'],
    ...['--budget', 320, '--workspace', workspace],
  );
  await holdfast.chooseInDialog(workspace);
  await holdfast.request('workspace.open', {});
  await goTo(page, 'Greedy');

  await test.step('the launch says what it could show, and enlarges the budget', async () => {
    await button(page, 'Launch…').click();
    await expect(dialog).toContainText(
      /About 6 of the 32 anchors are held out.*too small.*620 anchors/,
    );
    await expectPresentable(holdfast);
    await dialog.getByLabel('Holdout, %').fill('0');
    await expect(dialog).toContainText('Nobody is held out');
    await dialog.getByLabel('Holdout, %').fill('20');
    await button(dialog, 'Enlarge the budget to 400').click();
    await expect(title(page)).toHaveText('Budget 400, with room for a holdout');
    await finished();
    await button(page, 'Launch…').click();
    await dialog.getByLabel('Name').fill('Spring');
    await dialog.getByLabel('First day').fill('2026-04-01');
    await button(dialog, 'Launch').click();
    await expect(title(page)).toHaveText('Spring');
    await expect(standing).toContainText(/To ask32.*Held out8Spent0of 320Left320/);
  });

  const calls = readCsv(await exported('calls.csv', 'CSV'));
  const asked = calls.map(({ id }) => id);
  expect(asked).toHaveLength(32);

  await test.step('the list comes back by a drop, and the rest are marked at once', async () => {
    const fill = (answers: string[]) =>
      writeLines(holdfast, 'back.csv', [
        stringify(
          calls.map((row, at) => ({ ...row, answer: answers[at] })),
          { header: true },
        ),
      ]);
    await holdfast.drop(await fill(['Yes', 'x']));
    await expect(dialog.getByRole('alert')).toContainText('"x" in line 3');
    await button(dialog, 'Cancel').click();
    await holdfast.drop(await fill(['Yes', 'y', 'No thanks', 'no']));
    await expect(rowsOf(dialog, 'Changes').nth(2)).toHaveText(`Dr ${asked[2]}To askDeclined`);
    await expectPresentable(holdfast);
    await button(dialog, 'Record 4 changes').click();
    await expect(standing).toContainText(/To ask28.*Accepted2Declined2.*Gain secured6/);

    await button(page, 'Select all').click();
    await expect(button(page, 'Mark 30 as')).toBeVisible();
    await choose(page, 'Show', 'To ask');
    await chooseFromMenu(page, 'Mark 28 as', 'Contacted');
    await choose(page, 'Show', 'All but the held out');
    await button(page, `Dr ${asked[4]} accepted`).click();
    await expect(standing).toContainText(/To ask0Contacted27.*Accepted3Declined2.*Spent320.*Left0/);
    await expectPresentable(holdfast);
  });

  await test.step('replacements show their cost first', async () => {
    await button(page, 'Replace declined…').click();
    await expect(dialog).toContainText(/costs up to 20 more.*total comes to 340/);
    await button(dialog, 'Find replacements').click();
    await expect(standing).toContainText(/To ask2Contacted27/);
    await choose(page, 'Show', 'To ask');
    await button(page, 'Dr sa2 contacted').click();
    await expect(rowsOf(page, 'Call list')).toHaveText([/^Dr sb2Replacement/]);
    await expect(standing).toContainText(/Spent330.*Over budget10/);
  });

  await test.step('a later log tells who stayed, once it is long enough', async () => {
    async function followUp(name: string, log: string) {
      await holdfast.chooseInDialog(await writeLines(holdfast, name, [log]));
      await button(page, 'Choose a later file…').click();
      await button(dialog, 'Import').click();
    }
    await button(page, 'Follow up').click();
    await followUp('short.csv', laterLog(asked, [], 61));
    await expect(page.getByText(/too early.*Come back on 2026-07-01/)).toBeVisible();
    const outreach = asked.map((id) => `team,${id},2026-04-02`);
    await followUp(
      'later.csv',
      laterLog(asked.slice(1), [...outreach, `hub,${asked[0]},2026-05-01`]),
    );
    const stayed = page.getByRole('region', { name: 'Who stayed' });
    await expect(stayed).toContainText(
      /The campaign raised staying among the anchors.*31 of 32 stayed.*0 of 8 stayed/,
    );
    await expect(rowsOf(page, 'Anchors who have gone').first()).toContainText(
      `Dr ${asked[0]}Accepted`,
    );
    await expect(page.getByRole('region', { name: 'Next round' })).toContainText(
      '6.25% of the asked',
    );
    await expectPresentable(holdfast);
    expect(
      readCsv(await exported('results.csv', 'CSV')).filter(({ stayed }) => stayed === 'yes'),
    ).toHaveLength(31);
    expect(readFileSync(await exported('report.html', 'Web page'), 'utf8')).toContain(
      'Did it work?',
    );
    await page.getByRole('checkbox', { name: /The log has no direction/ }).click();
    await expect(stayed).toContainText('either end counts');
  });

  await test.step('the campaign shows the verdict of its latest follow-up', async () => {
    const verdict = page.getByText(/^The campaign raised staying/);
    await goTo(page, 'Spring');
    const byEitherEnd = await verdict.innerText();
    await button(page, 'Follow up').click();
    const noDirection = page.getByRole('checkbox', { name: /The log has no direction/ });
    await expect(noDirection).toBeChecked();
    await noDirection.click();
    await expect(page.getByRole('region', { name: 'Who stayed' })).toContainText('31 of 32 stayed');
    await goTo(page, 'Spring');
    await expect(button(page, 'Follow up')).toBeVisible();
    await expect(verdict).not.toHaveText(byEitherEnd);
  });

  await test.step('the held out are in no run until it is closed', async () => {
    await goTo(page, 'Spring');
    await expect(page.getByText(/^The campaign raised staying/)).toBeVisible();
    await chooseFromMenu(page, 'Actions for Spring', 'Open its run');
    await expect(page.getByText('Held out', { exact: true }).first()).toBeVisible();
    await button(page, 'Campaign').click();
    await chooseFromMenu(page, 'Actions for Spring', 'Close the campaign');
    await button(dialog, 'Close the campaign').click();
    await expect(page.getByText(/and closed on/)).toBeVisible();
    const stances = await holdfast.request('consents.ofRun', { run: 1 });
    expect(stances.map(({ answer }) => answer)).not.toContain('held out');
  });
});
