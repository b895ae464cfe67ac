// Appended to a page by page.sh: presses its buttons as a reader would, and writes down what shows.
"use strict";

/** @type {(selector: string) => HTMLElement[]} */
const all = (selector) => /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);

/** @type {(id: string, times?: number) => void} */
function press(id, times = 1) {
  for (let i = 0; i < times; i++) byId(id).click();
}

/** The labels of the rows whose contents take up room. */
/** @type {() => string} */
function shownRows() {
  const rows = all("#worksheet .row").filter((row) => row.querySelector(".content > *")?.clientHeight);
  return `shown: ${rows.map((row) => row.firstElementChild?.textContent).filter(Boolean).join(" ")}`;
}

/** Where the coloured shapes are, in blocks. */
/** @type {(selector: string) => string} */
function shapes(selector) {
  const found = /** @type {SVGPolygonElement[]} */ ([...byId("picture").querySelectorAll(selector)]);
  const texts = found.map((it) => {
    const box = it.getBBox();
    const [row, col, height, width] = [box.y, box.x, box.height, box.width].map((n) => n / BLOCK_PIXELS);
    return `${it.classList} ${it.dataset.block} ${row},${col} ${height}x${width} with ${it.points.length} corners`;
  });
  return texts.sort().join("; ");
}

/** @returns {Generator<string>} */
function* cholesky() {
  yield `variants: ${all("option").map((it) => it.textContent).join(" ")}`;
  chooser.value = "var3";
  chooser.dispatchEvent(new Event("change"));
  yield shownRows();
  for (const button of ["step-next", "step-last", "step-back"]) {
    press(button);
    yield shownRows();
  }
  yield `before step 8: ${all("aside .statement").filter((it) => it.clientHeight).length} statements, ${shapes(".written") || "no blocks"}`;
  press("step-last");
  yield byId("loop-text").innerText;
  press("loop-first");
  press("loop-next");
  yield byId("loop-text").innerText;
  yield shapes(".read, .written");
  press("loop-next", 2);
  all("#statements .statement")[2].click();
  yield byId("loop-text").innerText;
  yield shapes(".written");
  let left = 0;
  for (; !byId("loop-next").hasAttribute("disabled"); left++) press("loop-next");
  yield `statements left: ${left}`;
}

/** @returns {Generator<string>} */
function* awkward() {
  yield `variant: ${chooser.value}`;
  yield `loose elements: ${all("#loose").length}`;
  yield all("#worksheet .row")[0].innerText;
  press("step-last");
  press("loop-first");
  for (let i = 0; i < 2; i++, press("loop-next")) yield shapes(".written");
}

/** @type {(scenario: () => Generator<string>) => void} */
function report(scenario) {
  const seen = document.createElement("pre");
  seen.id = "seen";
  seen.textContent = ["", ...scenario(), "finished", ""].join("\n");
  document.body.append("\n", seen, "\n");
}
