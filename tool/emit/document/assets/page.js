// The controls of the page: the choice of a variant, the steps of its worksheet, and the walk
// through its loop.
"use strict";

const STEP_TEXTS = [
  "State what holds before the algorithm, and what must hold after it.",
  "Choose a loop invariant: a part of the PME's work, taken as done.",
  "Find a guard: once it is false, the invariant implies the postcondition.",
  "Partition so that the invariant holds before the loop.",
  "Expose a block, and move the thick lines past it.",
  "Write the invariant in the exposed blocks: the state before the update.",
  "Write it again with the lines moved: the state after the update.",
  "Find the update: the statements that take state 6 to state 7.",
];

/** The first pass that has blocks on both sides of the exposed one. */
const FULL_PASS = 1;

/** @type {Statement} */
const NOTHING = { reads: [], writes: [] };

/** @type {(id: string) => HTMLElement} */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {Variant[]} */
const variants = JSON.parse(byId("data").textContent ?? "");
const chooser = /** @type {HTMLSelectElement} */ (byId("variant"));

/** @type {{variant: Variant, step: number, moments: Moment[], at: number}} */
const state = { variant: variants[0], step: 1, moments: [], at: 0 };

/** Every statement that the variant runs, in order. */
/** @type {(variant: Variant) => Moment[]} */
function momentsOf(variant) {
  /** @type {(statements: Statement[], first: number, pass: number | null) => Moment[]} */
  const run = (statements, first, pass) => statements.map((statement, i) => ({ statement, number: first + i, pass }));
  const before = variant.initialization.length;
  return [
    ...run(variant.initialization, 0, null),
    ...Array.from({ length: passesOf(variant) }, (_, pass) => run(variant.update, before, pass)).flat(),
    ...run(variant.finalization, before + variant.update.length, null),
  ];
}

/** @type {(group: string, atStart: boolean, atEnd: boolean) => void} */
function enableButtons(group, atStart, atEnd) {
  for (const [name, disabled] of Object.entries({ first: atStart, back: atStart, next: atEnd, last: atEnd })) {
    document.getElementById(`${group}-${name}`)?.toggleAttribute("disabled", disabled);
  }
}

/** @type {(step: number) => void} */
function reveal(step) {
  state.step = step;
  for (const row of byId("worksheet").querySelectorAll(".row")) {
    const own = Number(row.getAttribute("data-step"));
    row.classList.toggle("unrevealed", own > step);
    row.classList.toggle("newest", own === step && row.firstElementChild?.textContent !== "");
  }
  byId("step-text").textContent = `Step ${step} of ${STEP_TEXTS.length}. ${STEP_TEXTS[step - 1]}`;
  enableButtons("step", step === 1, step === STEP_TEXTS.length);
  fitStates();
  visit(state.at);
}

/** A state that is too wide for its row is listed block by block. */
function fitStates() {
  for (const either of byId("worksheet").querySelectorAll(".either")) {
    either.classList.remove("narrow");
    const room = (either.closest(".indent") ?? either.closest(".flow"))?.clientWidth ?? 0;
    either.classList.toggle("narrow", either.scrollWidth > room);
  }
}

/** @type {(moment: Moment) => string} */
function describe({ statement, pass }) {
  /** @type {(blocks: Block[]) => string} */
  const names = (blocks) => {
    const all = blocks.map((it) => it.name + (isEmpty(state.variant, it, pass) ? " (empty)" : ""));
    return [...new Set(all)].join(", ") || "nothing";
  };
  const when = pass === null ? "Outside the loop" : `Pass ${pass + 1} of ${passesOf(state.variant)}`;
  return `${when}: reads ${names(statement.reads)}; writes ${names(statement.writes)}.`;
}

/** @type {(at: number) => void} */
function visit(at) {
  state.at = at;
  const moment = state.moments[at];
  const hidden = state.step < STEP_TEXTS.length;
  byId("picture").replaceChildren(...picture(state.variant, hidden ? { ...moment, statement: NOTHING } : moment));
  byId("loop-text").textContent = hidden ? "The update appears here once step 8 is revealed." : describe(moment);
  byId("statements").hidden = hidden;
  for (const line of byId("statements").children) {
    line.classList.toggle("current", Number(line.getAttribute("data-number")) === moment.number);
  }
  enableButtons("loop", hidden || at === 0, hidden || at === state.moments.length - 1);
}

/** Goes to a statement, in the present pass if it is in the loop. */
/** @type {(number: number) => void} */
function visitStatement(number) {
  const pass = state.moments[state.at].pass ?? 0;
  visit(state.moments.findIndex((it) => it.number === number && (it.pass ?? pass) === pass));
}

/** @type {(index: number) => void} */
function choose(index) {
  const [sheet, ...pme] = document.importNode(document.querySelectorAll("template")[index].content, true).children;
  const lines = [...sheet.querySelectorAll(".statement")].map((line) => {
    const copy = line.cloneNode(true);
    copy.addEventListener("click", () => visitStatement(Number(line.getAttribute("data-number"))));
    return copy;
  });
  chooser.selectedIndex = index;
  byId("worksheet").replaceChildren(sheet);
  byId("pme").replaceChildren(...pme);
  byId("statements").replaceChildren(...lines);
  state.variant = variants[index];
  // The unblocked form leaves out statements that do nothing to a scalar.
  state.moments = momentsOf(state.variant).filter((it) => sheet.querySelector(`[data-number="${it.number}"]`));
  state.at = Math.max(0, state.moments.findIndex((it) => it.pass === FULL_PASS));
  reveal(state.step);
}

const actions = {
  "step-first": () => reveal(1),
  "step-back": () => reveal(state.step - 1),
  "step-next": () => reveal(state.step + 1),
  "step-last": () => reveal(STEP_TEXTS.length),
  "loop-first": () => visit(0),
  "loop-back": () => visit(state.at - 1),
  "loop-next": () => visit(state.at + 1),
};
for (const [id, action] of Object.entries(actions)) byId(id).addEventListener("click", action);
window.addEventListener("resize", fitStates);
chooser.append(...variants.map((it) => new Option(it.name)));
chooser.addEventListener("change", () => {
  choose(chooser.selectedIndex);
  location.replace(`#${encodeURIComponent(state.variant.name)}`);
});
choose(Math.max(0, variants.findIndex((it) => `#${encodeURIComponent(it.name)}` === location.hash)));
