// Plays a search or the building of a table, a comparison at a time.
/* global METHODS, RIVALS, extraEntry, headingOf, stepsOf, showCode, markSearch, markBuild, say */
/* exported loadPlayer, playerKey, holdHeight */
"use strict";

/** @typedef {{alignment: Alignment, j: number, last: boolean}} Step */

/** @param {string} id */
const byId = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));

/** @param {HTMLElement} parent @param {string} tag @param {string | number} content */
function add(parent, tag, content = "") {
  const child = parent.appendChild(document.createElement(tag));
  child.textContent = String(content);
  return child;
}

/** Call it before a message changes. If the page got shorter, it would scroll, and its buttons would move. */
function holdHeight() {
  document.body.style.minHeight = `${document.body.offsetHeight}px`;
}

/** @type {{count: number, draw: (position: number) => void, example: string, step?: Step}} */
let film = { count: 0, draw: () => {}, example: "" };
let position = 0; // steps shown so far
let timer = 0;

/** How many of `steps` come no later than `step`. @param {Step[]} steps @param {Step} step */
function reached(steps, step) {
  const start = step.alignment.start;
  const later = steps.findIndex((each) => each.alignment.start > start || (each.alignment.start === start && each.j > step.j));
  return later < 0 ? steps.length : later;
}

/** @param {string} id @param {(string | number)[]} glyphs */
function strip(id, glyphs) {
  byId(id).replaceChildren();
  return glyphs.map((glyph) => {
    const cell = add(byId(id), "span", glyph);
    if (String(glyph).length > 4) cell.dataset.long = "";
    return cell;
  });
}

/** @param {Lesson} lesson @param {string} chosen @param {string[]} keys @param {boolean} all */
function sheet(lesson, chosen, keys, all) {
  /** @param {string} key @param {(string | number)[]} entries */
  const row = (key, entries) => {
    const line = add(byId("tables"), "tr");
    line.className = key === chosen ? "chosen" : key === "pattern" ? "letters" : "";
    add(line, "th", say(key));
    return entries.map((entry) => add(line, "td", entry));
  };
  byId("tables").replaceChildren();
  const { base } = METHODS[chosen];
  const extra = all ? extraEntry(chosen, lesson.pattern) : undefined;
  const size = lesson.pattern.length;
  byId("extra").textContent = extra === undefined ? "" : say("extra_entry", say(chosen), size + base, extra);
  row("index", Array.from({ length: size + Number(extra !== undefined) }, (_, k) => k + base));
  row("pattern", lesson.pattern);
  return Object.fromEntries(keys.map((key) => [key, row(key, lesson.tables[key].concat(key === chosen ? extra ?? [] : []))]));
}

/** @param {HTMLElement} view @param {HTMLElement} cell */
function keepInView(view, cell) {
  const share = (cell.offsetLeft - view.scrollLeft) / view.clientWidth;
  if (share < 0.45 || share > 0.8) view.scrollLeft = cell.offsetLeft - view.clientWidth * 0.6;
}

/** The row that is in use stands beside the pattern too. @param {HTMLElement[]} row @param {number} used */
function showEntries(row, used) {
  const cells = strip("entries", row.map((cell) => cell.textContent ?? ""));
  if (!row[used]) return;
  row[used].className = cells[used].className = "used";
  keepInView(byId("sheet"), row[used]);
}

/** Returns how to lay the pattern under `upper`, and mark its letters up to j. @param {string[]} upper @param {string[]} pattern @param {number} base */
function stage(upper, pattern, base) {
  strip("ruler", upper.map((_, k) => k + base));
  const above = strip("text", upper);
  const below = strip("pattern", pattern);
  /** @param {number} start @param {number} j @param {(k: number) => string} stateOf */
  return (start, j, stateOf) => {
    byId("stage").style.setProperty("--start", String(start));
    for (let k = 0; k <= j; k++) {
      for (const cell of [below[k], above[start + k]]) cell.className = stateOf(k) + (k === j ? " current" : "");
    }
    keepInView(byId("stage"), above[start + j]);
    return below;
  };
}

/** @param {Lesson} lesson */
function race(lesson) {
  byId("counts").replaceChildren();
  const most = Math.max(1, ...Object.values(lesson.comparisons));
  const counters = Object.entries(RIVALS).map(([name, key]) => {
    add(byId("counts"), "span", say(name));
    return { steps: stepsOf(lesson.traces[key]), bar: add(add(byId("counts"), "div"), "div"), output: add(byId("counts"), "output") };
  });
  return (/** @type {Step | undefined} */ step, /** @type {boolean} */ finished) => {
    for (const { steps, bar, output } of counters) {
      const count = finished ? steps.length : step ? reached(steps, step) : 0;
      output.textContent = say("count_of", count, steps.length);
      bar.style.width = `${(100 * count) / most}%`;
    }
  };
}

/** Marks the matches that the steps have found. @param {Step[]} steps @param {number} size */
function markMatches(steps, size) {
  const cells = byId("text").children;
  for (const { alignment: { start, end }, last } of steps) {
    for (let k = 0; last && end === "match" && k < size; k++) cells[start + k].classList.add(k ? "found" : "found-start");
  }
}

/** @param {Lesson} lesson @param {string} key @param {Step[]} steps @param {boolean} all */
function searchFilm(lesson, key, steps, all) {
  const { base, less } = METHODS[key];
  const lay = stage(lesson.text, lesson.pattern, base);
  const rows = sheet(lesson, key, Object.keys(lesson.tables), all);
  showCode(key, false, all);
  const count = race(lesson);
  return (/** @type {number} */ shown) => {
    film.step = steps[shown - 1];
    count(film.step, shown === steps.length);
    showEntries(rows[key] ?? [], film.step?.last ? film.step.alignment.entry : -1);
    if (!film.step) return;
    const { alignment, j, last } = film.step;
    const i = alignment.start + j;
    markSearch(lesson, key, film.step, all);
    const cells = lay(alignment.start, j, (k) => (k < alignment.known ? "known" : k < alignment.matched ? "equal" : "mismatch"));
    byId("note").textContent = last ? alignment.note : say("equal_at", i + base, j + base - less, lesson.text[i], lesson.pattern[j]);
    const listed = say("all_matches", lesson.matches.map((start) => start + base).join(" "), base ? say("from_one") : "");
    if (shown === steps.length && (all || lesson.first_match < 0)) byId("note").append(` ${lesson.first_match < 0 ? say("no_match") : listed}`);
    if (all) markMatches(steps.slice(0, shown), lesson.pattern.length);
    for (let k = 0; last && k < alignment.kept; k++) {
      cells[k].classList.add("head");
      cells[alignment.matched - 1 - k].classList.add("tail");
    }
  };
}

/** The pattern against itself; an entry appears when it is worked out. @param {Lesson} lesson @param {string} key */
function buildFilm(lesson, key) {
  const steps = lesson.builds[key];
  const lay = stage(lesson.pattern, lesson.pattern, METHODS[key].base);
  const rows = sheet(lesson, key, [...new Set(steps.map((step) => step.table))], false);
  return (/** @type {number} */ shown) => {
    steps.forEach(({ table, entry }, k) => rows[table][entry]?.replaceChildren(k < shown ? String(lesson.tables[table][entry]) : ""));
    const step = steps[shown - 1];
    const built = (step ?? steps[0])?.table ?? key;
    byId("heading").textContent = say(headingOf(built));
    showCode(built, true, false);
    showEntries(rows[built] ?? [], step?.entry ?? -1);
    if (!step) return;
    markBuild(lesson, step);
    byId("note").textContent = step.note;
    if (step.i >= 0) lay(step.i - step.j, step.j, (k) => (k < step.j ? "known" : step.equal ? "equal" : "mismatch"));
  };
}

/** @param {number} wanted */
function show(wanted) {
  position = Math.max(0, Math.min(wanted, film.count));
  holdHeight();
  for (const cell of document.querySelectorAll(".strip > [class], td[class], .running")) cell.removeAttribute("class");
  byId("values").replaceChildren();
  byId("stage").style.setProperty("--start", "0");
  if (position === 0) byId("stage").scrollLeft = 0;
  byId("note").textContent = say(film.count ? "press_play" : "nothing_to_compare");
  film.draw(position);
  byId("slider").max = String(film.count);
  byId("slider").value = String(position);
  byId("position").textContent = `${position} / ${film.count}`;
  if (position === film.count) pause();
}

function pause() {
  clearInterval(timer);
  timer = 0;
  byId("play").textContent = say("play");
}

/** @param {number} wanted */
function jump(wanted) {
  pause();
  show(wanted);
}

/** With the same example, it stays at the same place. @param {Lesson} lesson @param {string} key @param {boolean} building @param {boolean} all */
function loadPlayer(lesson, key, building, all) {
  const example = JSON.stringify([lesson.text, lesson.pattern, building && key]);
  const steps = stepsOf(lesson.traces[key]);
  const place = example !== film.example ? 0 : film.step ? reached(steps, film.step) : position;
  byId("heading").textContent = !building && METHODS[key].less ? say("minus_one_j") : "";
  byId("upper-name").textContent = say(building ? "upper_rows" : "upper_row");
  byId("lower-name").textContent = say(building ? "lower_row_again" : key === "brute_force" ? "lower_row" : "lower_rows");
  byId(building ? "ruler" : "pattern").after(byId("entries"));
  byId("terms").textContent = `${say("what_border")} ${say(building ? "what_indexes_build" : "what_indexes")}`;
  film = building
    ? { example, count: lesson.builds[key].length, draw: buildFilm(lesson, key) }
    : { example, count: steps.length, draw: searchFilm(lesson, key, steps, all) };
  jump(place);
}

/** @param {KeyboardEvent} event */
function playerKey(event) {
  const wanted = { ArrowLeft: position - 1, ArrowRight: position + 1, Home: 0, End: Infinity }[event.key];
  if (wanted === undefined) return;
  event.preventDefault();
  jump(wanted);
}

byId("play").onclick = () => {
  if (timer) return pause();
  if (position === film.count) show(0);
  byId("play").textContent = say("pause");
  timer = setInterval(() => show(position + 1), 900);
  show(position + 1);
};
byId("back").onclick = () => jump(position - 1);
byId("forward").onclick = () => jump(position + 1);
byId("slider").oninput = () => jump(Number(byId("slider").value));
