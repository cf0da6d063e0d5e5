import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Page } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => NAMES.map((name) => join(folder, name)));

/** The system's Chromium, or the one that CHROMIUM names. Browser tests skip without one. */
export const CHROMIUM = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));

/** Opens a file with the network off. `problems` gathers console errors and warnings, throws and requests. */
export async function withPage<T>(
  file: string,
  use: (page: Page, problems: string[]) => Promise<T>,
  viewport = { width: 1100, height: 900 },
): Promise<T> {
  const browser = await chromium.launch({
    executablePath: CHROMIUM,
    args: ['--disable-gpu', '--disable-quic'],
  });
  try {
    const page = await (await browser.newContext({ offline: true, viewport })).newPage();
    const problems: string[] = [];
    page.on('console', (message) => /error|warning/.test(message.type()) && problems.push(message.text()));
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('request', (request) => /^(file|data|blob):/.test(request.url()) || problems.push(request.url()));
    page.setDefaultTimeout(120_000);
    await page.goto(pathToFileURL(file).href);
    return await use(page, problems);
  } finally {
    await browser.close();
  }
}

/** Scrolls to each plot, waits for it, and says how many marks it has and whether it shows a NaN. */
export async function scrollThroughPlots(
  page: Page,
): Promise<{ id: string; marks: number; hasNaN: boolean }[]> {
  const found = [];
  for (const plot of await page.locator('.plot').all()) {
    await plot.evaluate((element) => element.scrollIntoView());
    await plot.and(page.locator('[data-drawn]')).waitFor();
    found.push(
      await plot.evaluate((element) => ({
        id: element.closest('figure').id,
        marks: element.querySelectorAll(
          '.cartesianlayer :is(.js-line[d], .js-fill[d], .point, .hm image, .contourlevel path)',
        ).length,
        hasNaN: /NaN|undefined/.test(element.textContent) || element.querySelector('[d*="NaN"]') !== null,
      })),
    );
  }
  return found;
}
