// Fill in the table for a fresh pattern, and be told why an entry is wrong.
/* global METHODS, add, byId, holdHeight, say */
/* exported freshPattern, loadPractice */
"use strict";

/** Seven or eight letters with a border worth finding: a start, a break, and the start again. */
function freshPattern() {
  const letters = (/** @type {number} */ count) => Array.from({ length: count }, () => "aabbc"[Math.floor(Math.random() * 5)]).join("");
  const start = `a${letters(1 + Math.round(Math.random()))}`;
  return (start + letters(Math.round(Math.random() * 1.4)) + start + letters(4)).slice(0, 7 + Math.round(Math.random()));
}

/** @type {Map<string, string[]>} What was typed, for each pattern and convention. */
const answers = new Map();

/** @param {Lesson} lesson @param {string} key */
function loadPractice(lesson, key) {
  const { base } = METHODS[key];
  const wanted = lesson.tables[key];
  const exercise = JSON.stringify([lesson.pattern, key]);
  const earlier = answers.get(exercise) ?? [];
  byId("task").textContent = say("fill_in", say(key));
  byId("quiz").replaceChildren();
  const boxes = lesson.pattern.map((glyph, k) => {
    const column = add(byId("quiz"), "div");
    add(column, "small", k + base);
    add(column, "b", glyph);
    const box = /** @type {HTMLInputElement} */ (add(column, "input"));
    // A phone's number pad has no minus.
    Object.assign(box, { value: earlier[k] ?? "", maxLength: 4, autocomplete: "off", inputMode: wanted[0] < 0 ? "text" : "numeric" });
    box.setAttribute("aria-label", say("entry", k + base));
    return box;
  });
  /** It explains the entry that was just typed, or else the first wrong one. */
  const check = (typed = -1) => {
    const given = boxes.map((box) => box.value.normalize("NFKC").replace(/[−–—]/, "-").trim());
    const wrong = given.map((entry, k) => entry !== "" && entry !== String(wanted[k]));
    boxes.forEach((box, k) => {
      box.className = wrong[k] ? "mismatch" : given[k] ? "equal" : "";
      box.setAttribute("aria-invalid", String(wrong[k]));
    });
    const first = wrong[typed] ? typed : wrong.indexOf(true);
    holdHeight();
    const left = given.filter((entry) => entry === "").length;
    byId("verdict").textContent = first >= 0 ? `${say("wrong_entry", first + base, wanted[first], given[first])} ${lesson.reasons[key][first]}`
      : left === given.length ? "" : say(left ? "right_so_far" : "all_right", left);
    return boxes[first >= 0 ? first : given.indexOf("")];
  };
  for (const [k, box] of boxes.entries()) {
    box.oninput = () => answers.set(exercise, boxes.map((each) => each.value));
    box.onchange = () => check(k);
  }
  byId("practice").onsubmit = (event) => {
    event.preventDefault();
    const next = check();
    byId("verdict").textContent ||= say(boxes.length ? "empty_table" : "type_a_pattern");
    byId("verdict").scrollIntoView({ block: "nearest" });
    next?.focus();
    next?.select();
    next?.scrollIntoView({ block: "nearest", inline: "nearest" });
  };
  check();
}
