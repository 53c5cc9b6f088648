import type { Panel, Trace } from "../model.js";
import type { Glyph, Pen } from "./scene.js";

/** The colour of the text: the page's own where the SVG is inlined, and `PRINTED_INK` on a background of ours. */
export const INK = "currentColor";
export const PRINTED_INK = "#1c1e21";
export const PAPER = "#ffffff";
/**
 * Inlined, a figure takes the page's text colour. As a file or an `<img>` it cannot know the page, so it brings its
 * own paper: only then is it the `:root`.
 */
export const FIGURE_STYLE: string = `svg.sidelobe-figure:root{color:${PRINTED_INK};background:${PAPER}}`;

export const GRID_OPACITY = 0.11;
export const FRAME_OPACITY = 0.5;

export const FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif";
export const SMALL_TEXT = 13;
export const LABEL_TEXT = 14;
export const TITLE_TEXT = 15;
export const TICK_LENGTH = 4;
/** With less, the two labels at the corner crowd each other in a wide font such as DejaVu Sans. */
export const TICK_PADDING = 5;

/**
 * Okabe and Ito's colours for colour-blind readers, less the yellow, with the blue lightened for dark pages.
 * The pink comes last, because in thin lines deuteranopes find it close to the green.
 */
export const PALETTE: readonly string[] = [
  "#1784d1",
  "#d55e00",
  "#009e73",
  INK,
  "#e69f00",
  "#56b4e9",
  "#cc79a7",
];
const MUTED = "#8f949b";
const DASHES = [undefined, [6, 4], [1, 4], [9, 4, 1, 4]];

export const GUIDE_PEN: Pen = { color: INK, width: 1, dash: [4, 4], opacity: 0.7 };

/** A pen for each trace. Once the colours run out they come round again with dashes. */
export function pensFor({ traces, map }: Panel): Pen[] {
  const taken = new Set(traces.map(({ color }) => color));
  // The palette's blue is lost on a heat map.
  let next = map ? 1 : 0;
  let place = 0;
  return traces.map(({ color, muted, dashed }) => {
    if (color === "ink") return { color: INK, width: 1, opacity: 0.7 };
    if (typeof color === "number") place = color;
    else if (color === undefined && !muted) {
      while (taken.has(next)) next++;
      place = next++;
    }
    const dash = dashed ? DASHES[1] : DASHES[muted ? 0 : Math.floor(place / PALETTE.length) % DASHES.length];
    return muted
      ? { color: MUTED, width: 1, dash, opacity: 0.65 }
      : { color: PALETTE[place % PALETTE.length], width: 1.6, dash };
  });
}

export function glyphFor({ marker = "dot" }: Trace, { color }: Pen): Glyph {
  return { marker, color, radius: marker === "dot" ? 3 : 4.5 };
}

/** A marker's outline as SVG path data, for a radius of `r`. */
export function markerPath(marker: Glyph["marker"], r: number): string {
  if (marker === "cross") return `M${-r},${-r}L${r},${r}M${-r},${r}L${r},${-r}`;
  if (marker === "triangle") return `M${-r},${-r}L${r},${-r}L0,${r}Z`;
  return `M${-r},0A${r},${r},0,1,0,${r},0A${r},${r},0,1,0,${-r},0Z`;
}

export function isOutlined({ marker }: Glyph): boolean {
  return marker === "circle" || marker === "cross";
}
