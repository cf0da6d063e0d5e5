import { build } from 'esbuild';
import { expect, inject, it } from 'vitest';
import { scratchFolder } from '../support/scratch.js';
import { describeWithBrowser, withPage } from '../support/with-browser.js';
import { run } from './project.js';

const CHAIN = `
import * as library from 'thermosphere';
const { circularOrbit, degrees, jb2008, kg, km, predictLifetime, referenceCycle, squareMetres, utc } = library;
const decay = predictLifetime({
  orbit: circularOrbit({ epoch: utc('2030-01-01'), altitude: km(400), inclination: degrees(51.6) }),
  spacecraft: { mass: kg(4), area: squareMetres(0.03), cd: 2.2 },
  atmosphere: jb2008(referenceCycle()),
});
globalThis.answer = {
  exports: Object.keys(library).length,
  numbers: [decay.lifetime, library.solveColumn(library.solarMaximum).exosphericTemperature],
};
`;

describeWithBrowser('the packages below node', () => {
  const { write } = scratchFolder();

  it('bundle, and give in Chromium what they give in Node', async () => {
    const project = inject('project');
    const stdin = { contents: CHAIN, resolveDir: project };
    const { outputFiles } = await build({ stdin, bundle: true, platform: 'browser', write: false });
    write('bundle.js', outputFiles[0].contents);
    const page = write(
      'page.html',
      '<meta charset="utf-8"><link rel="icon" href="data:,"><script src="bundle.js"></script>',
    );
    const inNode = JSON.parse(
      await run(project, 'node', '--input-type=module', '-e', `${CHAIN} console.log(JSON.stringify(answer))`),
    );

    await withPage(page, async (tab, problems) => {
      const { exports, numbers } = await tab.evaluate(() => globalThis.answer);
      expect(problems).toEqual([]);
      expect(exports).toBe(inNode.exports);
      // Engines may round exp and sin differently, which can shift an adaptive step.
      numbers.forEach((value, index) => expect(value / inNode.numbers[index]).toBeCloseTo(1, 3));
    });
  });
});
