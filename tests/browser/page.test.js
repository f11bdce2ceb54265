// Drives the page of kmp-explain in headless Chromium.
"use strict";
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const path = require("node:path");
const { test } = require("node:test");
const { example, folder, open, tab, texts } = require("./browser.js");

test("buttons, keys and the slider move one trace", async (context) => {
  const page = await open(context, example);
  const position = () => page.textContent("#position");
  await page.click("#forward");
  await page.keyboard.press("ArrowRight");
  assert.equal(await position(), "2 / 12");
  await page.click("#back");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  assert.equal(await position(), "0 / 12");
  await page.locator("#slider").fill("11");
  await page.keyboard.press("ArrowRight");
  assert.equal(await page.textContent("#note"), "Match at 4.");
  assert.deepEqual(await texts(page, "#counts output"), ["15 of 15", "12 of 12", "9 of 9"]);
});

test("play runs to the end and stops", async (context) => {
  const page = await open(context, example);
  await page.locator("#slider").fill("10");
  await page.click("#play");
  assert.equal(await page.textContent("#play"), "Pause");
  await page.getByText("12 / 12").waitFor();
  assert.equal(await page.textContent("#play"), "Play");
});

test("a mismatch shows the entry in use and both parts of the border, in each tab", async (context) => {
  const page = await open(context, ["--text", "abaabaabc", "--pattern", "abaabc"]);
  await page.locator("#slider").fill("6");
  const marked = (name) => page.locator("#pattern span").evaluateAll(
    (cells, wanted) => cells.flatMap((cell, k) => (cell.classList.contains(wanted) ? [k] : [])), name);
  for (const [name, entry] of [["prefix", "2"], ["minus one", "1"], ["textbook next", "3"]]) {
    await page.getByRole("tab", { name, exact: true }).click();
    assert.deepEqual(await texts(page, "tr.chosen td.used"), [entry]);
    assert.deepEqual([await marked("head"), await marked("tail")], [[0, 1], [3, 4]]);
  }
  await page.click("#forward");
  const left = async (selector) => (await page.locator(selector).boundingBox()).x;
  assert.ok(Math.abs((await left("#pattern .current")) - (await left("#text .current"))) < 1);
});

test("its lessons equal those of kmp-explain --json", async (context) => {
  const page = await open(context, example);
  let seed = 1;
  const below = (count) => (seed = (seed * 48271) % 2147483647) % count;
  for (let round = 0; round < 400; round++) {
    const letters = [..."aab", ...(round % 4 ? "" : ["上😀", " \t", "\u0301\u200b", "{0}$&"][below(4)])];
    const word = (size) => Array.from({ length: size }, () => letters[below(letters.length)]).join("");
    const unit = word(1 + below(4));
    const pattern = round % 50 ? unit.repeat(below(10)) + word(below(4)) : "";
    const text = word(below(9)) + unit.repeat(below(9)) + (below(2) ? pattern : "") + word(below(9));
    const [all, lang] = [below(2) === 1, ["en", "zh"][below(2)]];
    const args = ["--json", "--lang", lang, "--text", text, "--pattern", pattern, ...(all ? ["--all"] : [])];
    const inPage = await page.evaluate(`state.lang = "${lang}"; lessonFor(...${JSON.stringify([text, pattern, all])}, say)`);
    assert.deepEqual(inPage, JSON.parse(execFileSync("build/bin/kmp-explain", args)), args.join(" "));
  }
});

for (const [lang, words] of Object.entries({
  en: { build: "Build", practice: "Practice", match: "Match at 2.", why: /Entry 4 should be 2, not 3.*border of "aba" is "a"/, done: /All right/ },
  zh: { build: "求数组", practice: "练习", match: "在位置 2 匹配成功。", why: /下标 4 处应为 2，不是 3.*"aba" 的最长相等前后缀是 "a"/, done: /全部正确/ },
})) {
  for (const width of [320, 375, 1100]) {
    test(`a student types, steps, builds and practises: ${lang} at ${width} px`, async (context) => {
      const page = await open(context, example, { viewport: { width, height: 667 } });
      const photograph = (name) => page.screenshot({ path: path.join(folder, `${name}-${lang}-${width}.png`), fullPage: true });
      if (lang === "zh") await page.click("#language");
      await page.fill("#text-box", "ababaabcacbab");
      await page.fill("#pattern-box", "abaabcacb");
      await page.keyboard.press("ArrowLeft"); // the caret's, in a box
      await page.reload();
      assert.equal(await page.textContent("#position"), "0 / 12");
      for (let step = 0; step < 4; step++) await page.keyboard.press("ArrowRight");
      assert.deepEqual(await texts(page, "td.used"), ["1"]);
      assert.deepEqual(await texts(page, "#entries .used"), ["1"]);
      assert.ok(await page.$eval("#sheet", (sheet) => sheet.scrollWidth <= sheet.clientWidth));
      await photograph("search");
      await page.keyboard.press("End");
      assert.equal(await page.textContent("#note"), words.match);

      if (width < 700) await page.selectOption("#choice", "textbook_next");
      else await page.getByRole("tab").nth(8).click();
      await page.getByRole("tab", { name: words.build }).click();
      await page.locator("#slider").fill("6");
      assert.deepEqual(await texts(page, "tr.chosen td"), ["0", "1", "1", "2", "2", "", "", "", ""]);
      await photograph("build");

      await page.getByRole("tab", { name: words.build }).press("ArrowRight");
      assert.equal(await page.textContent("#mode :focus"), words.practice);
      assert.equal((await texts(page, "#quiz b")).join(""), "abaabcacb");
      await page.click("#fresh");
      assert.match((await texts(page, "#quiz b")).join(""), /^[abc]{7,8}$/);
      await page.evaluate("location.hash = location.hash.replace(/quiz=.*/, 'quiz=abaabcac')");
      await page.waitForFunction("state.quiz === 'abaabcac'");
      await page.locator("#quiz input").first().focus();
      const answer = async (entries) => {
        for (const entry of entries) await page.keyboard.type(`${entry}\n`);
        return page.textContent("#verdict");
      };
      assert.match(await answer("0113"), words.why);
      await photograph("practice");
      assert.match(await answer("22312"), words.done);
      assert.equal(await page.evaluate("document.documentElement.scrollWidth"), width);
    });
  }
}

for (const [lang, width, text] of [["en", 860, "abaabaabacacaabaabcc"], ["zh", 375, "abcababaabcabaabc"]]) {
  test(`the exam's view says what --exam prints: ${lang}`, async (context) => {
    const args = ["--exam", "--lang", lang, "--text", text, "--pattern", "“abaabc”"];
    const page = await open(context, args, { viewport: { width, height: 667 } });
    await page.fill("#pattern-box", "“abaabc”");
    const shown = (await texts(page, "#hint, #exam")).join("");
    assert.equal(shown.replace(/\s/g, ""), execFileSync("build/bin/kmp-explain", args).toString().replace(/\s/g, ""));
    assert.equal(await page.evaluate("document.documentElement.scrollWidth"), width);
    await page.screenshot({ path: path.join(folder, `exam-${lang}.png`), fullPage: true });
  });
}

test("input past the limit is refused, and a strange address is harmless", async (context) => {
  const page = await open(context, example);
  await page.fill("#pattern-box", "a".repeat(201));
  assert.match(await page.textContent("#error"), /limit of 200/);
  assert.equal(await page.isVisible("#player"), false);
  await page.evaluate("location.hash = 'pattern=ab&convention=constructor&mode=%ff'");
  await page.getByText("0 / 6").waitFor();
});

test("markup in the input stays text", async (context) => {
  const pattern = "</script><!--<b>&amp;";
  const page = await open(context, ["--text", `x${pattern}`, "--pattern", pattern]);
  await page.keyboard.press("End");
  await page.fill("#text-box", `<b>${pattern}`);
  await page.reload();
  assert.equal((await texts(page, "#pattern span")).join(""), pattern);
  assert.equal(await page.locator("b").count(), 0);
});

test("a pattern alone shows the tables", async (context) => {
  const page = await open(context, ["--pattern", "ABABC", "--convention", "nextval"]);
  assert.equal(await page.isVisible("#player"), false);
  assert.deepEqual(await texts(page, "tr.chosen td"), ["-1", "0", "-1", "0", "2"]);
});

test("fits a phone and a desktop, in light and in dark", async (context) => {
  const backgrounds = new Set();
  for (const [name, width, step, args] of [
    ["desktop", 860, "6", ["--text", "abaabaabcabaabc", "--pattern", "abaabc"]],
    ["phone", 375, "16", ["--text", "一二三四五六七八九十 上海上海上海上海滩", "--pattern", "上海上海滩"]],
  ]) {
    for (const colorScheme of ["light", "dark"]) {
      const page = await open(context, args, { viewport: { width, height: 600 }, colorScheme });
      await page.locator("#slider").fill(step);
      assert.equal(await page.evaluate("document.documentElement.scrollWidth"), width);
      const box = await page.locator("#text .current").boundingBox();
      assert.ok(box.x > 0 && box.x + box.width < width);
      backgrounds.add(await page.evaluate("getComputedStyle(document.body).backgroundColor"));
      await page.locator("#slider").blur();
      await page.screenshot({ path: path.join(folder, `${name}-${colorScheme}.png`), fullPage: true });
    }
  }
  assert.equal(backgrounds.size, 2);
});

const entries = (page) => page.locator("#quiz input").evaluateAll((boxes) => boxes.map((box) => box.value).join());

test("a student practises on their own pattern, and entries stay with their convention", async (context) => {
  const page = await open(context, example);
  await page.fill("#pattern-box", "xyxz");
  await tab(page, "Practice").click();
  assert.deepEqual(await texts(page, "#quiz b"), [..."xyxz"]);
  await page.click("#check");
  assert.match(await page.textContent("#verdict"), /at least one entry/);
  await page.locator("#quiz input").nth(2).fill("1");
  await tab(page, "shifted").click();
  assert.equal(await entries(page), ",,,");
  await tab(page, "prefix").click();
  assert.equal(await entries(page), ",,1,");
});

test("the right arrow steps after a click on a tab, and after Enter in a box", async (context) => {
  for (const [width, act] of [
    [860, (page) => tab(page, "Build").click()],
    [860, (page) => tab(page, "nextval").click()],
    [860, (page) => page.press("#pattern-box", "Enter")],
    [375, (page) => page.dispatchEvent("#choice", "pointerdown").then(() => page.focus("#choice")).then(() => page.selectOption("#choice", "shifted"))],
  ]) {
    const page = await open(context, example, { viewport: { width, height: 667 } });
    await act(page);
    const address = page.url();
    await page.keyboard.press("ArrowRight");
    assert.match(await page.textContent("#position"), /^1 \//);
    assert.equal(page.url(), address);
  }
});

test("all matches are listed and marked at the end", async (context) => {
  const page = await open(context, ["--text", "ABABCABABCAB", "--pattern", "ABABC", "--all"]);
  await page.keyboard.press("End");
  assert.match(await page.textContent("#note"), /Matches at 0 5\.$/);
  assert.equal((await texts(page, "#text .found-start, #text .found")).join(""), "ABABCABABC");
  await page.keyboard.press("Home");
  assert.equal(await page.locator(".found").count(), 0);
});

test("the rows, the terms and minus one's j are explained, and so is an empty text", async (context) => {
  const page = await open(context, example);
  const meets = page.getByText("text[i] meets pattern[j + 1]");
  assert.equal(await meets.count(), 0);
  await tab(page, "minus one").click();
  assert.ok(await meets.isVisible());
  for (const words of ["Upper row: the text", "Lower rows: the pattern", "both starts and ends it", "j is an index in the pattern"])
    assert.ok(await page.getByText(words).isVisible(), words);
  await page.fill("#text-box", "");
  assert.match(await page.textContent("#hint"), /Type a text/);
});

test("a text past the limit does not stop Build", async (context) => {
  const page = await open(context, example);
  await page.fill("#text-box", "a".repeat(2001));
  assert.match(await page.textContent("#error"), /limit of 2000/);
  await tab(page, "Build").click();
  assert.deepEqual([await page.textContent("#error"), await page.isVisible("#player")], ["", true]);
});

test("a convention's whole name fits at 320 px", async (context) => {
  const page = await open(context, [...example, "--convention", "textbook-nextval"], { viewport: { width: 320, height: 568 } });
  const [shown, needed] = await page.$eval("#choice", (choice) => {
    const width = choice.offsetWidth;
    choice.style.cssText = "position: absolute; width: max-content";
    return [width, choice.offsetWidth];
  });
  assert.ok(shown >= needed, `${shown} of ${needed}`);
});

test("a long prefix and its border can be told apart", async (context) => {
  const page = await open(context, example);
  await page.evaluate("change({ mode: 'practice', quiz: 'a'.repeat(40) })");
  await page.locator("#quiz input").last().fill("7");
  await page.click("#check");
  assert.match(await page.textContent("#verdict"), /of "a+\.\.\.\(30 more\)\.\.\.a+" is "a+\.\.\.\(29 more\)/);
});

test("Practice has a box for a pattern of one's own", async (context) => {
  const page = await open(context, example);
  await tab(page, "Practice").click();
  const box = page.getByLabel("pattern", { exact: true }).locator("visible=true");
  await box.fill("");
  await box.pressSequentially("xyx");
  assert.deepEqual(await texts(page, "#quiz b"), [..."xyx"]);
  await box.fill("a".repeat(201));
  assert.ok(await page.getByText("limit of 200").isVisible());
  await page.click("#fresh");
  assert.equal(await box.inputValue(), (await texts(page, "#quiz b")).join(""));
});

test("with all matches, the entry after the last is shown and explained", async (context) => {
  for (const [convention, name, entry] of [["shifted", "shifted[5]", "2"], ["nextval", "nextval[5]", "2"], ["textbook-next", "textbook next[6]", "3"]]) {
    const page = await open(context, ["--text", "abcabcab", "--pattern", "abcab", "--all", "--convention", convention]);
    await page.locator("#slider").fill("5");
    assert.ok((await page.textContent("#note")).includes(`${name} = ${entry}`));
    assert.deepEqual(await texts(page, "tr.chosen td.used"), [entry]);
    assert.ok(await page.getByText(`needs one more entry: ${name} = ${entry}`).isVisible());
    await page.uncheck("#all");
    assert.deepEqual([(await texts(page, "tr.chosen td")).length, await page.textContent("#extra")], [5, ""]);
  }
});

test("under a textbook convention, a match says that it counts from 1", async (context) => {
  const page = await open(context, ["--text", "xxab", "--pattern", "ab", "--convention", "textbook-next"]);
  await page.keyboard.press("End");
  assert.equal(await page.textContent("#note"), "Match at 3, counting from 1.");
});

test("the exam's view has no empty list, no wrong plural and no comparison past the text", async (context) => {
  for (const [text, pattern, wanted] of [
    ["abc", "abc", /With next: 3 comparisons, and no mismatch\./],
    ["a", "a", /With next: 1 comparison, and no mismatch\./],
    ["aab", "ac", /from 1: i=3 j=1 -> the text ends/],
  ]) {
    const args = ["--exam", "--lang", "en", "--text", text, "--pattern", pattern];
    const page = await open(context, args);
    const shown = await page.textContent("#exam");
    assert.match(shown, wanted);
    assert.doesNotMatch(shown, /i=4/);
    assert.equal(await page.locator("#exam ol:empty").count(), 0);
    assert.equal(shown.replace(/\s/g, ""), execFileSync("build/bin/kmp-explain", args).toString().replace(/\s/g, ""));
  }
});

test("each preset shows what its name says", async (context) => {
  const page = await open(context, example);
  const lesson = async (label) => {
    await page.selectOption("#preset", { label });
    return page.evaluate(`lessonFor(byId("text-box").value, byId("pattern-box").value, byId("all").checked, say)`);
  };
  const { comparisons } = await lesson("nextval saves comparisons");
  assert.ok(comparisons.nextval < comparisons.next);
  const worst = (await lesson("Brute force at its worst")).comparisons;
  assert.ok(worst.brute_force > 2 * worst.next);
  assert.deepEqual((await lesson("Matches that overlap")).traces.prefix.map((each) => each.end), ["match", "match", "match"]);
  assert.equal((await lesson("The pattern does not occur")).first_match, -1);
  const failures = (await lesson("It falls back twice at one letter")).traces.prefix.map((each) => each.start + each.matched);
  assert.equal(failures[0], failures[1]);
  assert.ok((await lesson("A first example")).first_match > 0);
});
