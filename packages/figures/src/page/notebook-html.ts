import type { Figure } from '../figure.js';
import { toPlotly } from '../plotly/to-plotly.js';
import { scriptJson } from '../text.js';

/**
 * A figure as the HTML of a notebook's output. It carries Plotly, gzipped and in base 64, so that it needs
 * no network, no extension and no other cell. The first output on a page unpacks it for all. Plotly is loaded
 * as CommonJS, or it would hand itself to the RequireJS of Jupyter's pages.
 */
export function notebookHtml(figure: Figure, packedPlotly: string, id: string): string {
  const plotly = toPlotly(figure);
  return `<div id="${id}" style="max-width:900px;height:${plotly.layout.height}px">
Run this cell, or trust the notebook, to see the figure.</div>
<script>
(window.thermospherePlotly ??= (async () => {
  const bytes = Uint8Array.from(atob('${packedPlotly}'), (character) => character.charCodeAt(0));
  const source = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).text();
  const module = { exports: {} };
  new Function('module', 'exports', 'define', source)(module, module.exports);
  return module.exports;
})()).then(async (Plotly) => {
  for (const plot of document.querySelectorAll('[id="${id}"]')) {
    if (plot.data) continue;
    plot.textContent = '';
    await Plotly.newPlot(plot, ${scriptJson(plotly)});
  }
});
</script>`;
}
