import type { TableBlock } from '@thermosphere/figures';

/** A table of the thesis, by its number there. */
export function table(
  number: string,
  title: string,
  content: Pick<TableBlock, 'columns' | 'rows' | 'caption'>,
): TableBlock {
  return {
    kind: 'table',
    id: `table-${number}`,
    label: `${number.includes('-') ? 'Tables' : 'Table'} ${number}`,
    title,
    ...content,
  };
}
