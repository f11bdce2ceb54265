// Drives the page of kmp-explain in headless Chromium. Screenshots go to build/screenshots.
"use strict";
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { after, before, test } = require("node:test");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");

const folder = path.resolve("build/screenshots");
let browser;

before(async () => {
  fs.mkdirSync(folder, { recursive: true });
  const executablePath = process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"]).toString().trim();
  browser = await chromium.launch({ executablePath, args: ["--disable-quic", "--disable-background-networking"] });
});
after(() => browser.close());

// Fails the test if the page reports an error or asks for anything but itself.
async function open(context, args, options = {}) {
  const file = path.join(folder, "page.html");
  execFileSync("build/bin/kmp-explain", [...args, "--html", file]);
  const page = await browser.newPage({ offline: true, reducedMotion: "reduce", ...options });
  const trouble = [];
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("console", (message) => trouble.push(message.text()));
  page.on("request", (request) => request.isNavigationRequest() || trouble.push(request.url()));
  context.after(() => assert.deepEqual(trouble, []));
  await page.goto(pathToFileURL(file).href);
  return page;
}

const texts = (page, selector) => page.locator(selector).allTextContents();
const example = ["--text", "aaabaaaab", "--pattern", "aaaab"];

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

test("markup in the input stays text", async (context) => {
  const pattern = "</script><!--<b>&amp;";
  const page = await open(context, ["--text", `x${pattern}`, "--pattern", pattern]);
  await page.keyboard.press("End");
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
    ["phone", 360, "16", ["--text", "一二三四五六七八九十 上海上海上海上海滩", "--pattern", "上海上海滩"]],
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
