// A variant and a point in its run go in; a picture of its arrays, with the blocks that one
// statement reads and writes, comes out.
"use strict";

/**
 * @typedef {"full" | "lower" | "upper" | "diagonal"} Shape
 * @typedef {[number, number]} Extent A dimension (-1: of length 1) and its piece (-1: all of it).
 * @typedef {{array: number, rows: Extent, cols: Extent, shape: Shape, name: string}} Block
 * @typedef {{reads: Block[], writes: Block[]}} Statement
 * @typedef {{size: number, sweep: "none" | "forward" | "backward"}} Dimension
 * @typedef {{name: string, rows: number, cols: number, shape: Shape}} ArrayOfBlocks
 * @typedef {{name: string, dimensions: Dimension[], arrays: ArrayOfBlocks[],
 *   initialization: Statement[], update: Statement[], finalization: Statement[]}} Variant
 * @typedef {{statement: Statement, number: number, pass: number | null}} Moment
 *   Passes count from 0; there is none outside the loop.
 * @typedef {[number, number]} Interval From and to, in blocks.
 */

const BLOCK_PIXELS = 34;
const BLOCKS_BY_SIZE = [5, 4, 3];

/** @type {(variant: Variant, dimension: number) => number} */
function lengthOf(variant, dimension) {
  if (dimension < 0) return 1;
  return BLOCKS_BY_SIZE[variant.dimensions[dimension].size % BLOCKS_BY_SIZE.length];
}

/** @type {(variant: Variant) => number} */
function passesOf(variant) {
  return Math.max(...variant.dimensions.map((it, d) => (it.sweep === "none" ? 0 : lengthOf(variant, d))));
}

/** @type {(variant: Variant, extent: Extent, pass: number | null) => Interval} */
function rangeOf(variant, [dimension, piece], pass) {
  const length = lengthOf(variant, dimension);
  if (piece < 0 || pass === null) return [0, length];
  const near = Math.min(pass, length);
  const far = Math.min(pass + 1, length);
  const forward = variant.dimensions[dimension].sweep === "forward";
  const cuts = forward ? [0, near, far, length] : [0, length - far, length - near, length];
  return [cuts[piece], cuts[piece + 1]];
}

/** @type {(variant: Variant, block: Block, pass: number | null) => boolean} */
function isEmpty(variant, block, pass) {
  return [block.rows, block.cols].some((extent) => {
    const [from, to] = rangeOf(variant, extent, pass);
    return from === to;
  });
}

/** @type {(parent: Element, tag: string, attributes: Record<string, string | number>) => Element} */
function draw(parent, tag, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return parent.appendChild(element);
}

/** @type {(svg: Element, shape: Shape, rows: Interval, cols: Interval, style: string) => Element} */
function drawShape(svg, shape, [top, bottom], [left, right], style) {
  const band = 0.2;
  const corners = {
    full: [left, top, right, top, right, bottom, left, bottom],
    lower: [left, top, right, bottom, left, bottom],
    upper: [left, top, right, top, right, bottom],
    diagonal: [left, top, left + band, top, right, bottom - band, right, bottom, right - band, bottom, left, top + band],
  }[shape];
  return draw(svg, "polygon", { points: corners.map((it) => it * BLOCK_PIXELS).join(" "), class: style });
}

/** The thick and the thin line across one side. */
/** @type {(svg: Element, variant: Variant, array: ArrayOfBlocks, side: "rows" | "cols", pass: number) => void} */
function drawLines(svg, variant, array, side, pass) {
  const sweep = variant.dimensions[array[side]]?.sweep ?? "none";
  if (sweep === "none") return;
  const across = lengthOf(variant, side === "rows" ? array.cols : array.rows) * BLOCK_PIXELS;
  rangeOf(variant, [array[side], 1], pass).forEach((cut, end) => {
    const at = cut * BLOCK_PIXELS;
    const ends = side === "rows" ? { x1: 0, y1: at, x2: across, y2: at } : { x1: at, y1: 0, x2: at, y2: across };
    draw(svg, "line", { ...ends, class: (end === 0) === (sweep === "forward") ? "thick" : "thin" });
  });
}

/** @type {(svg: Element, variant: Variant, block: Block, pass: number | null, style: string) => void} */
function drawBlock(svg, variant, block, pass, style) {
  const rows = rangeOf(variant, block.rows, pass);
  const cols = rangeOf(variant, block.cols, pass);
  drawShape(svg, block.shape, rows, cols, style).setAttribute("data-block", block.name);
  const x = ((cols[0] + cols[1]) / 2) * BLOCK_PIXELS;
  const y = ((rows[0] + rows[1]) / 2) * BLOCK_PIXELS;
  draw(svg, "text", { x, y }).textContent = block.name.replace(/_(\d+)$/, "$1");
}

/** @type {(variant: Variant, index: number, moment: Moment) => HTMLElement} */
function arrayFigure(variant, index, { statement, pass }) {
  const array = variant.arrays[index];
  const height = lengthOf(variant, array.rows);
  const width = lengthOf(variant, array.cols);
  const figure = document.createElement("figure");
  const svg = draw(figure, "svg", { width: width * BLOCK_PIXELS, height: height * BLOCK_PIXELS });
  drawShape(svg, "full", [0, height], [0, width], "unstored");
  drawShape(svg, array.shape, [0, height], [0, width], "stored");
  for (const [style, blocks] of Object.entries({ read: statement.reads, written: statement.writes })) {
    for (const block of blocks) {
      if (block.array === index && !isEmpty(variant, block, pass)) drawBlock(svg, variant, block, pass, style);
    }
  }
  if (pass !== null) {
    drawLines(svg, variant, array, "rows", pass);
    drawLines(svg, variant, array, "cols", pass);
  }
  figure.appendChild(document.createElement("figcaption")).textContent = array.name;
  return figure;
}

/** A figure for each array that the variant touches. */
/** @type {(variant: Variant, moment: Moment) => HTMLElement[]} */
function picture(variant, moment) {
  const statements = [...variant.initialization, ...variant.update, ...variant.finalization];
  const used = new Set(statements.flatMap((it) => [...it.reads, ...it.writes]).map((it) => it.array));
  return [...used].sort((a, b) => a - b).map((index) => arrayFigure(variant, index, moment));
}
