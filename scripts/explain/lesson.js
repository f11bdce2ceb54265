// Works out what `kmp-explain --json` prints, so that the page can take new examples. The browser
// test holds the two equal.
/* exported lessonFor, headingOf, extraEntry */
"use strict";

/**
 * @typedef {{start: number, known: number, matched: number, end: string, entry: number,
 *   kept: number, note: string}} Alignment
 * @typedef {{table: string, i: number, j: number, equal: boolean, entry: number, note: string}} BuildStep
 * @typedef {{pattern: string[], text: string[], tables: Record<string, number[]>,
 *   builds: Record<string, BuildStep[]>, reasons: Record<string, string[]>, first_match: number,
 *   matches: number[], comparisons: Record<string, number>, traces: Record<string, Alignment[]>}} Lesson
 * @typedef {(key: string, ...values: (string | number)[]) => string} Say
 * @typedef {{base: number, looksBack: boolean, less: number, skips: boolean}} Method
 */

/** @type {Record<string, Method>} `less` is what an entry lacks of its border's length. */
const METHODS = {
  prefix: { base: 0, looksBack: true, less: 0, skips: false },
  shifted: { base: 0, looksBack: false, less: 0, skips: false },
  minus_one: { base: 0, looksBack: true, less: 1, skips: false },
  nextval: { base: 0, looksBack: false, less: 0, skips: true },
  textbook_next: { base: 1, looksBack: false, less: 0, skips: false },
  textbook_nextval: { base: 1, looksBack: false, less: 0, skips: true },
  brute_force: { base: 0, looksBack: false, less: 0, skips: false },
};
const RIVALS = { brute_force: "brute_force", next: "shifted", nextval: "nextval" };

/** @param {string} letter */
function glyphOf(letter) {
  const named = { " ": "␣", "\n": "\\n", "\t": "\\t" }[letter];
  const number = (letter.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return named ?? (/[\p{C}\p{Z}\p{M}]/u.test(letter) ? `U+${number}` : letter);
}

/** With `say`, a long word tells how many letters are left out. @param {string[]} word @param {number} size @param {Say} [say] */
function quoted(word, size, say) {
  const glyphs = word.slice(0, size).map(glyphOf);
  const gap = say ? say("letters_left_out", size - 10) : "...";
  return `"${(size > (say ? 24 : 12) ? [...glyphs.slice(0, 5), gap, ...glyphs.slice(-5)] : glyphs).join("")}"`;
}

/**
 * At k in 0..m, the border that stays once k letters are matched and the next one fails, or -1.
 * @param {string[]} pattern @param {boolean} skips
 */
function fallBacks(pattern, skips) {
  const table = [-1];
  for (let i = 0, k = -1; i < pattern.length; i++) {
    while (k >= 0 && pattern[i] !== pattern[k]) k = table[k];
    k++;
    table.push(skips && pattern[i + 1] === pattern[k] ? table[k] : k);
  }
  return table;
}

/** @param {string} key @param {string[]} pattern */
function tableOf(key, pattern) {
  const { base, looksBack, less, skips } = METHODS[key];
  return fallBacks(pattern, skips).slice(Number(looksBack), pattern.length + Number(looksBack)).map((k) => k + base - less);
}

/** The entry after the last, which some conventions read after a match. @param {string} key @param {string[]} pattern */
function extraEntry(key, pattern) {
  const { base, looksBack } = METHODS[key];
  return looksBack || key === "brute_force" || pattern.length === 0 ? undefined : fallBacks(pattern, false)[pattern.length] + base;
}

/** @param {string} key @param {string[]} text @param {string[]} pattern @param {boolean} all @param {Say} say */
function traceOf(key, text, pattern, all, say) {
  const { base, looksBack, less, skips } = METHODS[key];
  const brute = key === "brute_force";
  const borders = fallBacks(pattern, skips);
  /** @type {Alignment[]} */
  const list = [];
  for (let start = 0, known = 0; pattern.length > 0 && start + (brute ? pattern.length - 1 : known) < text.length; ) {
    let matched = known;
    while (matched < pattern.length && pattern[matched] === text[start + matched]) matched++;
    const i = start + matched;
    const end = matched === pattern.length ? "match" : i === text.length ? "text_ends" : "mismatch";
    const note = end === "mismatch"
      ? say("mismatch_at", i + base, matched - less + base, glyphOf(text[i]), glyphOf(pattern[matched]))
      : say(end === "match" ? "match_at" : end, start + base, base ? say("from_one") : "");
    const alignment = { start, known, matched, end, entry: -1, kept: 0, note };
    list.push(alignment);
    if (end === "text_ends" || (end === "match" && !all)) break;
    const border = brute ? matched - 1 : borders[matched];
    if (!brute) Object.assign(alignment, { entry: matched - Number(looksBack), kept: Math.max(0, border) });
    const keeping = say(border < 0 ? "move_on" : border ? "keep" : "keep_nothing", quoted(pattern, alignment.kept));
    alignment.note += brute ? say("start_again")
      : alignment.entry < 0 ? say("nothing_matched")
      : say("slide", say(key), alignment.entry + base, border + base - less, keeping, matched - border);
    start += matched - border;
    known = alignment.kept;
  }
  return list;
}

/** One step for each comparison. @param {Alignment[]} alignments */
function stepsOf(alignments) {
  return alignments.flatMap((alignment) => {
    const count = alignment.matched - alignment.known + Number(alignment.end === "mismatch");
    return Array.from({ length: count }, (_, k) => ({ alignment, j: alignment.known + k, last: k === count - 1 }));
  });
}

/** @param {string} table */
const headingOf = (table) => `build_${METHODS[table].skips ? "nextval" : METHODS[table].looksBack ? table : "next"}`;

/** @param {string} key @param {string[]} pattern @param {Say} say @returns {BuildStep[]} */
function derivation(key, pattern, say) {
  const { base, looksBack, less, skips } = METHODS[key];
  const table = tableOf(key, pattern);
  const borders = fallBacks(pattern, false);
  const name = skips ? "nextval" : key === "prefix" ? key : "next";
  const entry = (/** @type {number} */ index, how = "") => `${name}[${index + base}] = ${how}${table[index]}`;
  const steps = skips ? derivation(base ? "textbook_next" : "shifted", pattern, say) : [];
  for (let index = 0; index < Math.min(pattern.length, looksBack || skips ? 1 : 2); index++) {
    steps.push({ table: key, i: -1, j: -1, equal: false, entry: index, note: entry(index) });
  }
  for (let i = 1; i < pattern.length - Number(!looksBack && !skips); i++) {
    for (let j = borders[i], fills = false; !fills; j = borders[j]) {
      const equal = pattern[i] === pattern[j];
      const filled = looksBack || skips ? i : i + 1;
      fills = skips || equal || j === 0;
      const outcome = skips ? entry(i, equal ? `nextval[${j + base}] = ` : "k = ")
        : looksBack ? (fills ? entry(i) : `j = ${entry(j - 1)}`)
        : equal ? entry(filled, "k + 1 = ")
        : j ? `k = ${entry(j)}`
        : say("fell_through", `k = ${entry(j)}`, entry(filled, "k + 1 = "));
      const place = looksBack ? `i=${i} j=${j - less}` : `j=${i + base} k=${j + base}`;
      const note = say(fills ? "step" : "try", place, say(equal ? "same" : "differ", glyphOf(pattern[i]), glyphOf(pattern[j])), outcome);
      steps.push({ table: key, i, j, equal, entry: fills ? filled : -1, note });
    }
  }
  return steps;
}

/** @param {string} key @param {string[]} pattern @param {Say} say */
function reasonsFor(key, pattern, say) {
  const { base, looksBack, less, skips } = METHODS[key];
  return tableOf(key, pattern).map((entry, index) => {
    const size = index + Number(looksBack);
    const border = entry - base + less;
    if (size === 0) return say("why_first", entry);
    if (border < 0) return say("why_no_nextval", quoted(pattern, size, say), glyphOf(pattern[index]), entry);
    const why = skips ? "why_nextval" : border ? "why_border" : "why_empty";
    return say(why, quoted(pattern, size, say), quoted(pattern, border, say), border, glyphOf(pattern[index])) +
      (base ? say("plus_one") : less ? say("less_one") : "");
  });
}

/** @param {string} textString @param {string} patternString @param {boolean} all @param {Say} say @returns {Lesson} */
function lessonFor(textString, patternString, all, say) {
  const [text, pattern] = [[...textString], [...patternString]];
  const conventions = Object.keys(METHODS).slice(0, -1);
  /** @template T @param {string[]} keys @param {(key: string) => T} make */
  const each = (keys, make) => Object.fromEntries(keys.map((key) => [key, make(key)]));
  const tables = each(conventions, (key) => tableOf(key, pattern));
  tables.slide_next = tables.shifted.map((entry, j) => j - entry);
  tables.slide_nextval = tables.nextval.map((entry, j) => j - entry);
  const traces = each(Object.keys(METHODS), (key) => traceOf(key, text, pattern, all, say));
  const matches = [...text, ""].flatMap((_, start) => (pattern.every((letter, k) => letter === text[start + k]) ? [start] : []));
  return {
    pattern: pattern.map(glyphOf),
    text: text.map(glyphOf),
    tables,
    builds: each(conventions, (key) => derivation(key, pattern, say)),
    reasons: each(conventions, (key) => reasonsFor(key, pattern, say)),
    first_match: matches[0] ?? -1,
    matches,
    comparisons: Object.fromEntries(Object.entries(RIVALS).map(([name, key]) => [name, stepsOf(traces[key]).length])),
    traces,
  };
}
