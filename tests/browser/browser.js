// What the tests of the page share. Screenshots go to build/screenshots.
"use strict";
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { after, before } = require("node:test");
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
  const file = path.join(folder, `page-${process.pid}.html`);
  execFileSync("build/bin/kmp-explain", [...args, "--html", file]);
  const page = await browser.newPage({ offline: true, reducedMotion: "reduce", ...options });
  const trouble = [];
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("console", (message) => trouble.push(message.text()));
  page.on("request", (request) => request.isNavigationRequest() || trouble.push(request.url()));
  context.after(() => assert.deepEqual(trouble, []));
  context.after(() => page.close());
  context.after(() => fs.rmSync(file, { force: true }));
  await page.goto(pathToFileURL(file).href);
  return page;
}

const texts = (page, selector) => page.locator(selector).allTextContents();
const example = ["--text", "aaabaaaab", "--pattern", "aaaab"];
const tab = (page, name) => page.getByRole("tab", { name, exact: true });

module.exports = { example, folder, open, tab, texts };
