// What the Chinese postgraduate exam asks, as `kmp-explain --exam` shows it.
/* global add, byId, say */
/* exported loadExam, unquoted */
"use strict";

/** Without the quotation marks of a word that is pasted from a question. @param {string} word */
const unquoted = (word) => word.replace(/^["'`“”‘’「」＂＇](.+)["'`“”‘’「」＂＇]$/su, "$1");

/** @param {Lesson} lesson @param {number} base @param {string[]} keys */
function examTable(lesson, base, keys) {
  const table = add(add(byId("exam"), "div"), "table");
  /** @type {[string, (string | number)[]][]} */
  const rows = [["index", lesson.pattern.map((_, k) => k + base)], ["pattern", lesson.pattern]];
  for (const key of keys) rows.push([`exam_${key}`, lesson.tables[key]]);
  for (const [name, entries] of rows) {
    const line = add(table, "tr");
    line.className = name === "index" ? "" : "letters";
    add(line, "th", say(name));
    for (const entry of entries) add(line, "td", entry);
  }
}

/** @param {Lesson} lesson @param {string} name @param {string} key */
const slidesOf = (lesson, name, key) =>
  lesson.traces[key].filter((each) => each.end === "mismatch").map(({ matched }) => lesson.tables[`slide_${name}`][matched]);

/** @param {Lesson} lesson @param {string} name @param {string} key */
function examSearch(lesson, name, key) {
  const mismatches = lesson.traces[key].filter((each) => each.end === "mismatch");
  const slides = slidesOf(lesson, name, key);
  const count = lesson.comparisons[name];
  const comparisons = say(count === 1 ? "one_comparison" : "many_comparisons", count);
  if (slides.length === 0) return void add(byId("exam"), "p", say("exam_no_mismatch", say(name), comparisons));
  add(byId("exam"), "p", say("exam_search", say(name), comparisons, Math.max(...slides)));
  const same = name !== "next" && JSON.stringify(slides) === JSON.stringify(slidesOf(lesson, "next", "shifted"));
  if (same && slides.length > 1) return void add(byId("exam"), "p", say("exam_same"));
  const list = add(byId("exam"), "ol");
  mismatches.forEach(({ start, matched: j, kept }, k) => {
    const item = add(list, "li");
    const [i, next] = [start + j, start + slides[k] + kept];
    const step = next < lesson.text.length ? "exam_step" : "exam_last_step";
    for (const base of [1, 0]) add(item, "span", say(step, base, i + base, j + base, next + base, kept + base));
    add(item, "span", say("exam_slide", slides[k]));
  });
}

/** @param {Lesson} lesson */
function loadExam(lesson) {
  byId("exam").replaceChildren();
  if (lesson.pattern.length === 0) return void add(byId("exam"), "p", say("empty_pattern"));
  examTable(lesson, 1, ["textbook_next", "textbook_nextval"]);
  examTable(lesson, 0, ["shifted", "nextval"]);
  const { slide_next, slide_nextval } = lesson.tables;
  add(byId("exam"), "p", say("exam_slides", Math.max(...slide_next), Math.max(...slide_nextval)));
  if (lesson.text.length === 0) return;
  const first = lesson.first_match;
  add(byId("exam"), "p", first < 0 ? say("no_match") : say("exam_match", first + 1, first));
  examSearch(lesson, "next", "shifted");
  examSearch(lesson, "nextval", "nextval");
}
