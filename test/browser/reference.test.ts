import { expect, test } from 'vitest';
import { newPage, textOf } from './learner.ts';

test('search works from the keyboard alone', async () => {
  const page = await newPage();
  await page.goto('/');
  await page.keyboard.press('Control+k');
  await page.keyboard.type('telescoping');
  await textOf(page.getByRole('option').first()).toMatch(/telescoping/i);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowUp');
  const target = await page.getByRole('option', { selected: true }).getAttribute('href');
  await page.keyboard.press('Enter');
  await page.waitForURL(target);
  await textOf(page.locator('main')).toMatch(/telescoping/i);
});

test('a search that finds nothing says so, and shows the words as text', async () => {
  const page = await newPage();
  await page.goto('/glossary/');
  await page.keyboard.press('Control+k');
  await page.keyboard.type('"<qqq>zzzz"');
  await textOf(page.locator('dialog [role=status]')).toBe('Nothing matches “"<qqq>zzzz"”.');
  await page.keyboard.press('Escape');
  expect(await page.locator('dialog[open]').count()).toBe(0);
});

test('the chooser recommends one lesson with a reason for each answer, and follows a change of mind', async () => {
  const page = await newPage({ javaScriptEnabled: false });
  await page.goto('/chooser/');
  const result = page.locator('.chooser-result:visible');
  for (const name of ['Share something', 'In another package', 'No, or the member', 'with a few operations']) {
    expect(await result.count()).toBe(0);
    await page.getByRole('radio', { name }).check();
  }
  expect(await result.getByRole('link').getAttribute('href')).toBe('/lessons/helper/');
  expect(await result.getByRole('listitem').count()).toBe(4);
  await page.getByRole('radio', { name: 'Keep a secret' }).check();
  expect(await result.getByRole('link').getAttribute('href')).toBe('/lessons/not-security/');
});

test("the capstone's checklist prints alone", async () => {
  const page = await newPage();
  await page.addInitScript(() => (window.print = () => {}));
  await page.goto('/lessons/api-review/');
  await page.getByRole('button', { name: 'Print the checklist' }).click();
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('.checklist input:visible').count()).toBeGreaterThan(10);
  expect(await page.locator('.prose > p:visible, .exercise:visible').count()).toBe(0);
});
