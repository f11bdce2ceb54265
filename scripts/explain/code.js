// The snippet's own loop beside the animation, with the line that runs and the values of its variables.
/* global METHODS, add, byId, say, start */
/* exported showCode, markSearch, markBuild */
"use strict";

/** @type {Record<string, string>} */
const SNIPPETS = {
  prefix: "next_prefix.hpp", shifted: "next_shifted.hpp", minus_one: "next_minus_one.hpp", nextval: "nextval.hpp",
  textbook_next: "next_shifted.hpp", textbook_nextval: "nextval.hpp", brute_force: "brute_force.hpp",
};

/** The textbook's loop is the same, with every index and entry greater by 1. @param {string} loop */
const fromOne = (loop) => loop
  .replace(/int i = (\d), matched = (-?\d); i </, (_, i, j) => `int i = ${Number(i) + 1}, matched = ${Number(j) + 1}; i <=`)
  .replace("matched >= 0", "matched >= 1").replace("matched == size", "matched > size").replaceAll("[0, ", "[1, ");

/** After a match, it falls back as it does after a mismatch. @param {string} loop */
function goingOn(loop) {
  const fallBack = loop.match(/\w+ = table\[.*\];/);
  return loop.replace(/return (.*);/, fallBack ? `{\n    starts.push_back($1);\n    ${fallBack[0]}\n  }` : "starts.push_back($1);");
}

/** @param {string} key @param {boolean} building @param {boolean} all */
function showCode(key, building, all) {
  const { base, looksBack, skips } = METHODS[key];
  const loops = start.loops[SNIPPETS[key]].match(/^for [^]*?^}/gm) ?? [];
  // A body that shares the line of its `while` gets its own, so that it can be marked.
  let loop = loops[building ? 0 : loops.length - 1].replace(/^( *)(while .*\)) (\w+ = .*)/m, "$1$2\n$1  $3");
  if (base) loop = fromOne(loop);
  if (all && !building) loop = goingOn(loop);
  byId("code").replaceChildren();
  for (const line of loop.split("\n")) {
    const indent = line.search(/\S/);
    const row = add(byId("code"), "code", line.trim());
    row.style.setProperty("--indent", String(indent));
    if (line.includes("//")) row.dataset.comment = "";
  }
  byId("code-name").textContent = say(base ? "code_from_one" : "code", SNIPPETS[key]);
  const names = key === "brute_force" ? "code_brute_force" : !building || looksBack ? "code_names" : skips ? "code_nextval" : "code_next";
  byId("code-names").textContent = `${say(names, variableOf(key))} ${all && !building ? say("code_all") : ""}`;
}

/** @param {string} key */
const variableOf = (key) => (METHODS[key].less ? "last" : "matched");

/** Marks the first line that has `piece`. @param {string} piece @param {Record<string, string | number | undefined>} values */
function markLine(piece, values) {
  const lines = [...byId("code").querySelectorAll(":not([data-comment])")];
  lines.find((line) => line.textContent?.includes(piece))?.setAttribute("class", "running");
  for (const [name, value] of Object.entries(values)) add(byId("values"), "code", `${name} = ${value}`);
}

/** @param {number} before @param {number} after */
const changed = (before, after) => (before === after ? before : `${before} → ${after}`);

/** @param {Lesson} lesson @param {string} key @param {Step} step @param {boolean} all */
function markSearch(lesson, key, { alignment, j }, all) {
  const { base, less } = METHODS[key];
  const [name, brute, i] = [variableOf(key), key === "brute_force", alignment.start + j];
  const before = j + base - less;
  const letters = {
    [brute ? "text[start + matched]" : "text[i]"]: lesson.text[i],
    [less ? "pattern[last + 1]" : "pattern[matched]"]: lesson.pattern[j],
  };
  /** @param {string} piece @param {number} after */
  const mark = (piece, after) =>
    markLine(piece, { ...(brute ? { start: alignment.start } : { i: i + base }), [name]: changed(before, after), ...letters });
  if (j + 1 === lesson.pattern.length && alignment.end === "match") mark(all ? "push_back" : "return", before + 1);
  else if (j < alignment.matched) mark(`++${name}`, before + 1);
  else if (alignment.entry < 0) mark(brute ? "while" : "if (text", before);
  else mark("= table[", lesson.tables[key][alignment.entry]);
}

/** @param {Lesson} lesson @param {BuildStep} step */
function markBuild(lesson, { table: key, i, j, entry }) {
  const { base, less, looksBack, skips } = METHODS[key];
  const table = lesson.tables[key];
  // The first entry is set before the loop.
  if (entry === 0) return markLine("for (", { [`table[${base}]`]: table[0] });
  const lags = !looksBack && !skips; // it compares the letter before i
  const before = i < 0 ? base - 1 : j + base - less;
  const after = skips ? before : table[entry < 0 ? j - Number(looksBack) : entry];
  const letters = i < 0 ? {} : {
    [lags ? "pattern[i - 1]" : "pattern[i]"]: lesson.pattern[i],
    [less ? "pattern[last + 1]" : "pattern[matched]"]: lesson.pattern[j],
  };
  markLine(entry < 0 ? "= table[" : "table[i] =", {
    i: (i < 0 ? entry : i + Number(lags)) + base,
    [variableOf(key)]: changed(before, after),
    ...letters,
    ...(entry < 0 ? {} : { "table[i]": table[entry] }),
  });
}
