// Plays the recorded traces, a comparison at a time. It does no matching of its own.
"use strict";

/**
 * @typedef {{start: number, known: number, matched: number, end: string, entry: number,
 *   kept: number, note: string}} Alignment
 * @typedef {{alignment: Alignment, j: number, last: boolean}} Step
 * @typedef {{key: string, label: string, base: number}} Method
 * @typedef {{pattern: string[], text?: string[], tables: Record<string, number[]>,
 *   labels: Record<string, string>, traces?: Record<string, Alignment[]>, first_match?: number,
 *   methods: Method[], rivals: {key: string, label: string}[], chosen: string}} Lesson
 */

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {Lesson} */
const lesson = JSON.parse(byId("lesson").textContent ?? "");
const text = lesson.text ?? [];
const slider = /** @type {HTMLInputElement} */ (byId("slider"));

/** @param {HTMLElement} parent @param {string} tag @param {string | number} content */
function add(parent, tag, content = "") {
  const child = parent.appendChild(document.createElement(tag));
  child.textContent = String(content);
  return child;
}

/** @param {Alignment[]} alignments @returns {Step[]} */
function stepsOf(alignments) {
  return alignments.flatMap((alignment) => {
    const count = alignment.matched - alignment.known + (alignment.end === "mismatch" ? 1 : 0);
    return Array.from({ length: count }, (_, k) => ({ alignment, j: alignment.known + k, last: k === count - 1 }));
  });
}

/** How many of `steps` come no later than `step`. @param {Step[]} steps @param {Step} step */
function reached(steps, step) {
  const start = step.alignment.start;
  const later = steps.findIndex((each) => each.alignment.start > start || (each.alignment.start === start && each.j > step.j));
  return later < 0 ? steps.length : later;
}

/** @param {string} id @param {string[]} glyphs */
function strip(id, glyphs) {
  return glyphs.map((glyph) => {
    const cell = add(byId(id), "span", glyph);
    if (glyph.length > 4) cell.dataset.long = "";
    return cell;
  });
}

/** @param {string} label @param {(string | number)[]} entries */
function tableRow(label, entries) {
  const row = add(byId("tables"), "tr");
  add(row, "th", label);
  return { row, cells: entries.map((entry) => add(row, "td", entry)) };
}

const allSteps = Object.fromEntries(lesson.methods.map(({ key }) => [key, stepsOf(lesson.traces?.[key] ?? [])]));
const ruler = strip("ruler", text.map(() => ""));
const textCells = strip("text", text);
const patternCells = strip("pattern", lesson.pattern);
const indexRow = tableRow("index", lesson.pattern);
tableRow("pattern", lesson.pattern).row.className = "letters";
const rows = Object.fromEntries(Object.entries(lesson.tables).map(([key, entries]) => [key, tableRow(lesson.labels[key], entries)]));
const counters = lesson.rivals.map(({ key, label }) => {
  add(byId("counts"), "span", label);
  const bar = add(add(byId("counts"), "div"), "div");
  bar.className = "bar";
  return { steps: allSteps[key], bar, output: add(byId("counts"), "output") };
});
const tabs = lesson.methods.map((each) => {
  const tab = add(byId("tabs"), "button", each.label);
  tab.setAttribute("role", "tab");
  tab.onclick = () => choose(each);
  return tab;
});

let method = lesson.methods[0];
let position = 0; // comparisons made so far
let timer = 0;

/** @param {HTMLElement} view @param {number} x */
function keepInView(view, x) {
  const share = (x - view.scrollLeft) / view.clientWidth;
  if (share < 0.45 || share > 0.8) view.scrollLeft = x - view.clientWidth * 0.6;
}

/** @param {Step} step */
function drawStep({ alignment, j, last }) {
  for (let k = 0; k <= j; k++) {
    const state = k < alignment.known ? "known" : k < alignment.matched ? "equal" : "mismatch";
    for (const cell of [patternCells[k], textCells[alignment.start + k]]) cell.className = k === j ? `${state} current` : state;
  }
  const i = alignment.start + j;
  const named = j + method.base - (method.key === "minus_one" ? 1 : 0);
  byId("note").textContent = last ? alignment.note : `i=${i + method.base} j=${named}: ${text[i]} is ${lesson.pattern[j]}. Go on.`;
  keepInView(byId("stage"), textCells[i].offsetLeft);
  if (!last) return;
  for (let k = 0; k < alignment.kept; k++) {
    patternCells[k].classList.add("head");
    patternCells[alignment.matched - 1 - k].classList.add("tail");
  }
  const used = rows[method.key]?.cells[alignment.entry];
  if (!used) return;
  used.className = "used";
  keepInView(byId("sheet"), used.offsetLeft);
}

/** @param {number} wanted */
function show(wanted) {
  const steps = allSteps[method.key];
  position = Math.max(0, Math.min(wanted, steps.length));
  const step = steps[position - 1];
  const finished = position === steps.length;
  for (const cell of document.querySelectorAll(".strip > [class], td[class]")) cell.removeAttribute("class");
  byId("pattern").style.marginLeft = `calc(var(--cell) * ${step?.alignment.start ?? 0})`;
  if (step) {
    drawStep(step);
  } else {
    byId("stage").scrollLeft = 0;
    byId("note").textContent = finished ? "There is nothing to compare." : "Press Play, or step with the arrow keys.";
  }
  if (finished && lesson.first_match === -1) byId("note").append(" No match.");
  const most = Math.max(1, ...counters.map((counter) => counter.steps.length));
  for (const counter of counters) {
    const count = finished ? counter.steps.length : step ? reached(counter.steps, step) : 0;
    counter.output.textContent = `${count} of ${counter.steps.length}`;
    counter.bar.style.width = `${(100 * count) / most}%`;
  }
  slider.max = String(steps.length);
  slider.value = String(position);
  byId("position").textContent = `${position} / ${steps.length}`;
  if (finished) pause();
}

/** Changes convention, and stays at the same place in the text. @param {Method} chosen */
function choose(chosen) {
  const step = allSteps[method.key][position - 1];
  method = chosen;
  tabs.forEach((tab, k) => tab.setAttribute("aria-selected", String(lesson.methods[k] === chosen)));
  for (const [key, { row }] of Object.entries(rows)) row.className = key === chosen.key ? "chosen" : "";
  for (const cells of [ruler, indexRow.cells]) cells.forEach((cell, k) => (cell.textContent = String(k + chosen.base)));
  show(step ? reached(allSteps[chosen.key], step) : 0);
}

function pause() {
  clearInterval(timer);
  timer = 0;
  byId("play").textContent = "Play";
}

/** @param {number} wanted */
function jump(wanted) {
  pause();
  show(wanted);
}

byId("play").onclick = () => {
  if (timer) return pause();
  if (position === allSteps[method.key].length) show(0);
  byId("play").textContent = "Pause";
  timer = setInterval(() => show(position + 1), 900);
  show(position + 1);
};
byId("back").onclick = () => jump(position - 1);
byId("forward").onclick = () => jump(position + 1);
slider.oninput = () => jump(Number(slider.value));
document.onkeydown = (event) => {
  const wanted = { ArrowLeft: position - 1, ArrowRight: position + 1, Home: 0, End: Infinity }[event.key];
  if (wanted === undefined || !lesson.text || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  jump(wanted);
};

byId("player").hidden = byId("race").hidden = !lesson.text;
choose(lesson.methods.find(({ key }) => key === lesson.chosen) ?? method);
