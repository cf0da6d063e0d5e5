/** Runs in the reader's browser: draws each figure as it nears the screen, and serves its downloads. */
export const SCRIPT = `
const NARROW_PX = 600, PRINT_PX = 680, DOWNLOAD_PX = 900;
const plots = [...document.querySelectorAll('.plot')];
const contentOf = (plot) => JSON.parse(plot.closest('figure').querySelector('script').textContent);
const screenOf = (width) => (width < NARROW_PX ? 'narrow' : 'wide');

function draw(plot, width = plot.clientWidth) {
  const { data, config, layouts } = contentOf(plot);
  const layout = { ...layouts[screenOf(width)], width };
  plot.style.height = layout.height + 'px';
  plot.dataset.width = width;
  return Plotly.newPlot(plot, data, layout, { ...config, responsive: false }).then(() => (plot.dataset.drawn = 'true'));
}

const near = new Set();
function refresh() {
  for (const plot of near) if (Number(plot.dataset.width) !== plot.clientWidth) draw(plot);
}
const observer = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) near[isIntersecting ? 'add' : 'delete'](target);
  refresh();
}, { rootMargin: '500px' });
for (const plot of plots) {
  plot.style.height = plot.dataset[screenOf(plot.clientWidth)] + 'px';
  observer.observe(plot);
}
addEventListener('resize', () => matchMedia('print').matches || refresh());
addEventListener('beforeprint', () => plots.forEach((plot) => draw(plot, PRINT_PX)));
addEventListener('afterprint', refresh);

document.addEventListener('click', async ({ target }) => {
  const format = target.dataset?.download;
  if (!format) return;
  const figure = target.closest('figure');
  const { data, layout, csv } = contentOf(figure.querySelector('.plot'));
  const size = { width: DOWNLOAD_PX, height: layout.height, scale: format === 'png' ? 2 : 1 };
  const link = document.createElement('a');
  link.download = figure.id + '.' + format;
  link.href = format === 'csv'
    ? URL.createObjectURL(new Blob([csv], { type: 'text/csv' }))
    : await Plotly.toImage({ data, layout }, { format, ...size });
  link.click();
});`;
