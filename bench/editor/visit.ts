import type { Browser, Page } from 'playwright-core';
import { median } from '../median.ts';
import type { Subject } from './sites.ts';

/** Times in milliseconds. */
export interface Visit {
  firstFinding: number;
  liveEditor: number;
  keystroke: number;
}

interface Stopwatch {
  /** Resolves to the page's clock once a selector matches more than `skipped` elements, and one is on screen. */
  when(selector: string, skipped?: number): Promise<number>;
  firstFinding: Promise<number>;
  liveEditor: Promise<number>;
  lastKey: number;
}
declare const stopwatch: Stopwatch;

const KEYSTROKES = 5;
const REST_MS = 1000;

/** Runs in the page, before anything else does. It only observes: polling would take time from what it measures. */
function startStopwatch({ finding, live }: Subject): void {
  if (window !== top) return;
  const when: Stopwatch['when'] = (selector, skipped = 0) =>
    new Promise((resolve) => {
      // The browser calls this once it has painted the frame.
      const sight = new IntersectionObserver((entries) => {
        if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
        resolve(performance.now());
        for (const observer of [sight, changes]) observer.disconnect();
      });
      const changes = new MutationObserver(() => {
        const matches = document.querySelectorAll(selector);
        if (matches.length > skipped) for (const element of matches) sight.observe(element);
      });
      changes.observe(document, { subtree: true, childList: true, attributeFilter: ['data-live'] });
    });
  const own = { when, firstFinding: when(finding), liveEditor: when(live), lastKey: 0 };
  addEventListener('keydown', ({ timeStamp }) => (own.lastKey = timeStamp), true);
  Object.assign(window, { stopwatch: own });
}

/** Opens a subject in a new profile, and waits until it is live. */
export async function open(browser: Browser, site: string, subject: Subject): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 1100 } });
  await page.addInitScript(startStopwatch, subject);
  // The browser draws its own window for a new profile, and that is no cost of either page.
  await page.waitForTimeout(REST_MS * 2);
  await page.goto(site + subject.path, { waitUntil: 'commit' });
  await page.evaluate(() => stopwatch.liveEditor);
  return page;
}

/** Puts the cursor on a new first line of the open file. */
export async function startTyping(page: Page, { root }: Subject): Promise<void> {
  await page.locator(root).getByRole('textbox').first().focus();
  for (const key of ['ControlOrMeta+Home', 'Enter', 'ArrowUp']) await page.keyboard.press(key);
  await page.waitForTimeout(REST_MS);
}

/** Loads a subject cold, then types an unknown name several times and waits for its squiggle. */
export async function visit(browser: Browser, site: string, subject: Subject): Promise<Visit> {
  const page = await open(browser, site, subject);
  const [firstFinding, liveEditor] = await page.evaluate(() =>
    Promise.all([stopwatch.firstFinding, stopwatch.liveEditor]),
  );
  await startTyping(page, subject);
  const delays: number[] = [];
  for (let round = 0; round < KEYSTROKES; round++) {
    const watch = await page.evaluateHandle(
      (selector) => ({ shown: stopwatch.when(selector, document.querySelectorAll(selector).length) }),
      `${subject.root} .squiggly-error`,
    );
    await page.keyboard.press('q');
    delays.push(await watch.evaluate(async ({ shown }) => (await shown) - stopwatch.lastKey));
    await page.keyboard.press('Backspace');
    await page.waitForTimeout(REST_MS);
  }
  await page.close();
  return { firstFinding, liveEditor, keystroke: median(delays) };
}
