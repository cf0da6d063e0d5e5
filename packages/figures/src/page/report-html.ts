import type { Figure } from '../figure.js';
import type { Block, Report, Section } from '../report.js';
import { escapeAttribute, escapeText } from '../text.js';
import { blockHtml, headingOf } from './blocks.js';
import { SCRIPT } from './script.js';
import { STYLE } from './style.js';

const sectionId = (index: number): string => `section-${index + 1}`;

function contentsEntry({ title, blocks }: Section, index: number): string {
  const items = blocks.flatMap((block) =>
    'id' in block ? [`<li><a href="#${escapeAttribute(block.id)}">${headingOf(block)}</a></li>`] : [],
  );
  const link = `<a href="#${sectionId(index)}">${escapeText(title)}</a>`;
  return `<details><summary>${link}</summary><ul>${items.join('')}</ul></details>`;
}

const sectionHtml = ({ title, blocks }: Section, index: number): string =>
  `<section id="${sectionId(index)}"><h2>${escapeText(title)}</h2>\n${blocks.map(blockHtml).join('\n')}</section>`;

/** A report as one page that needs no network. `plotlySource` is the text of Plotly's browser bundle. */
export function reportHtml(
  { title, subtitle, opening = [], sections = [] }: Report,
  plotlySource: string,
): string {
  const contents =
    sections.length > 1 ? `<nav><h2>Contents</h2>${sections.map(contentsEntry).join('\n')}</nav>` : '';
  // Plotly comes last, so that the text is readable while it loads.
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,"><title>${escapeText(title)}</title><style>${STYLE}</style></head>
<body><h1>${escapeText(title)}</h1>${subtitle ? `<p class="subtitle">${escapeText(subtitle)}</p>` : ''}
${opening.map(blockHtml).join('\n')}
${contents}
${sections.map(sectionHtml).join('\n')}
<script>${plotlySource.replaceAll('</script', '<\\/script')}</script>
<script type="module">${SCRIPT}</script></body></html>
`;
}

/** The report that shows some figures, with notes such as where their drivers came from. */
export function reportOfFigures(figures: readonly Figure[], notes: readonly string[] = []): Report {
  const blocks = figures.map((figure, index): Block => ({
    kind: 'figure',
    id: `figure-${index + 1}`,
    title: index === 0 ? '' : figure.title,
    figure,
  }));
  return {
    title: figures[0].title,
    opening: [...blocks, ...notes.map((text): Block => ({ kind: 'text', text }))],
  };
}
