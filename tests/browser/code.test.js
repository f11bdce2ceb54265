// The loop that the page shows is run, and must do what the page says that it does.
"use strict";
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { test } = require("node:test");
const { example, open, tab, texts } = require("./browser.js");

// The C++ is nearly JavaScript. It gives its variables after each line that ran, or before a return.
function run(lines, values) {
  const log = (k) => `log.push({ line: ${k}, i, start, matched, last, "table[i]": table[i] })`;
  const body = lines.map((line, k) => {
    const code = line.replace(/\bint /, "").replace("push_back", "push");
    if (code.includes("return")) return code.replace(/return (.*);/, `return (${log(k)}, starts.push($1));`);
    if (code.startsWith("while")) return code.replace(/^while \((.*)\)/, `while (($1) || (${log(k)}, false))`);
    if (/^while/.test(lines[k - 1])) return `{ ${code} ${log(k)}; }`;
    return code.endsWith(";") ? `${code} ${log(k)};` : code;
  });
  const all = { i: undefined, start: undefined, matched: undefined, last: undefined, log: [], starts: [], ...values };
  new Function(...Object.keys(all), body.join("\n"))(...Object.values(all));
  return all;
}

// What each step shows.
const STEPS = `Array.from({ length: film.count }, (_, k) => {
  jump(k + 1);
  const lines = [...byId("code").children];
  return {
    lines: lines.map((line) => line.textContent),
    line: lines.findIndex((line) => line.className === "running"),
    values: Object.fromEntries([...byId("values").children].map((value) => value.textContent.split(" = "))),
  };
})`;

function expectInOrder(steps, log, { text, pattern }, about) {
  let at = 0;
  for (const { line, values } of steps) {
    const numbers = Object.entries(values).filter(([name]) => /^(i|start|matched|last|table\[i\])$/.test(name));
    const fits = (entry) => entry.line === line && numbers.every(([name, value]) => entry[name] === Number(value.split(" → ").pop()));
    at = log.findIndex((entry, k) => k >= at && fits(entry));
    assert.ok(at >= 0, `${about}: line ${line} with ${JSON.stringify(values)}`);
    // The letters are those that were compared, before the line changed anything.
    const before = Object.fromEntries(numbers.filter(([name]) => name !== "table[i]").map(([name, value]) => [name, parseInt(value)]));
    for (const [name, letter] of Object.entries(values).filter(([each]) => /^(text|pattern)/.test(each))) {
      assert.equal(new Function("text", "pattern", ...Object.keys(before), `return ${name}`)(text, pattern, ...Object.values(before)), letter, about);
    }
  }
}

const CONVENTIONS = ["prefix", "shifted", "minus_one", "nextval", "textbook_next", "textbook_nextval"];
const EXAMPLES = [["aabaabaaabaaab", "aabaaab"], ["abababa", "aba"], ["cabacabaabacabad", "abacabad"], ["baa", "a"], ["aaabaab", "aaaa"]];

test("in a search, each marked line runs with the values that are shown", async (context) => {
  const page = await open(context, example);
  for (const convention of [...CONVENTIONS, "brute_force"]) {
    for (const [text, pattern, all] of EXAMPLES.flatMap((each) => [[...each, ""], [...each, "1"]])) {
      await page.evaluate(`change(${JSON.stringify({ convention, text, pattern, all })})`);
      const steps = await page.evaluate(STEPS);
      const pad = convention.startsWith("textbook") ? " " : "";
      const table = [...pad, ...(await texts(page, "#entries span"))].map(Number);
      const words = { text: pad + text, pattern: pad + pattern };
      const { log, starts } = run(steps[0].lines, { ...words, table, text_size: text.length, size: pattern.length });
      const wanted = [...text].flatMap((_, k) => (text.startsWith(pattern, k) ? [k + pad.length] : []));
      assert.deepEqual(starts, all ? wanted : wanted.slice(0, 1), `${convention} ${text}`);
      expectInOrder(steps, log, words, `${convention} ${text}`);
    }
  }
});

test("so it does while a table is built", async (context) => {
  const page = await open(context, example);
  for (const convention of CONVENTIONS) {
    for (const pattern of ["aabaaab", "abacabad", "aaaabaaaaac", "ab"]) {
      await page.evaluate(`change(${JSON.stringify({ mode: "build", convention, pattern })})`);
      const steps = await page.evaluate(STEPS);
      const pad = convention.startsWith("textbook") ? " " : "";
      // nextval has two loops. Each starts with the entry that is set before it.
      const firsts = steps.flatMap((step, k) => (step.line === 0 ? [k] : []));
      assert.equal(firsts.length, convention.endsWith("nextval") ? 2 : 1);
      const tables = firsts.map((first, k) => {
        const table = [...pad, Object.values(steps[first].values)[0]].map(Number);
        const { log } = run(steps[first].lines, { pattern: pad + pattern, table, size: pattern.length });
        expectInOrder(steps.slice(first + 1, firsts[k + 1]), log, { pattern: pad + pattern }, `${convention} ${pattern}`);
        return table.slice(pad.length).map(String);
      });
      assert.deepEqual(tables.pop(), await texts(page, "tr.chosen td"));
    }
  }
});

test("the loop is the snippet's own", async (context) => {
  const page = await open(context, example);
  for (const [name, file] of [["prefix", "next_prefix"], ["minus one", "next_minus_one"], ["nextval", "nextval"], ["brute force", "brute_force"]]) {
    await tab(page, name).click();
    const loop = (await texts(page, "#code code")).join("").replace(/\s/g, "");
    assert.ok(loop.length > 100 && fs.readFileSync(`snippets/${file}.hpp`, "utf8").replace(/\s/g, "").includes(loop), name);
  }
});
