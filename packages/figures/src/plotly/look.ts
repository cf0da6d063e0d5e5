/** Okabe and Ito's colour-blind-safe palette, with grey for its yellow, which is faint on white. */
const PALETTE = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000', '#8c8c8c'];
const DASHES = ['solid', 'dash', 'dot', 'dashdot'];

/** ColorBrewer's RdBu (Brewer et al. 2003), which is colour-blind-safe, from blue to red. */
export const DIVERGING = ['#2166ac', '#67a9cf', '#d1e5f0', '#f7f7f7', '#fddbc7', '#ef8a62', '#b2182b'];

export const INK = '#1f2933';
export const FAINT_INK = '#616e7c';
export const GRID = '#e8ebee';
export const FONT = 'system-ui, -apple-system, "Segoe UI", Helvetica, Arial, sans-serif';

export const colourAt = (place: number): string => PALETTE[place % PALETTE.length];

/** Past the end of the palette, colours return with another dash. */
export const dashAt = (place: number): string => DASHES[Math.floor(place / PALETTE.length) % DASHES.length];

export function translucent(colour: string, opacity: number): string {
  const channels = [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16));
  return `rgba(${channels.join(',')},${opacity})`;
}
