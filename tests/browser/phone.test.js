// On the narrowest phone, no button moves because a message changed its height.
"use strict";
const assert = require("node:assert/strict");
const { test } = require("node:test");
const { example, open, texts } = require("./browser.js");

const phone = { viewport: { width: 320, height: 568 } };
const buttons = (page) => page.locator("button:visible").evaluateAll((all) => all.map((button) => button.getBoundingClientRect().toJSON()));
const scrollDown = (page) => page.evaluate("scrollTo(0, document.body.scrollHeight)");

for (const lang of ["en", "zh"]) {
  test(`a tap on New pattern is not lost when the verdict gets shorter: ${lang}`, async (context) => {
    const page = await open(context, [...example, "--lang", lang], { viewport: { width: 320, height: 480 } });
    await page.evaluate("change({ mode: 'practice', convention: 'textbook_nextval', quiz: 'xyxxyzxz' })");
    const box = page.locator("#quiz input").nth(5);
    await box.fill("1");
    await page.click("#check");
    await scrollDown(page);
    await page.keyboard.type("3");
    const { x, y } = await page.locator("#fresh").boundingBox();
    const before = await buttons(page);
    await page.mouse.move(x + 20, y + 5);
    await page.mouse.down();
    assert.deepEqual(await buttons(page), before);
    await page.mouse.up();
    assert.match((await texts(page, "#quiz b")).join(""), /^[abc]+$/);
  });

  test(`the right arrow stays in its place through every step: ${lang}`, async (context) => {
    for (const mode of ["search", "build"]) {
      for (const convention of ["textbook_next", "textbook_nextval", "minus_one"]) {
        const page = await open(context, [...example, "--all", "--lang", lang], phone);
        await page.evaluate(`change({ mode: "${mode}", convention: "${convention}" })`);
        await page.locator("#forward").scrollIntoViewIfNeeded();
        const { x, y } = await page.locator("#forward").boundingBox();
        const before = await buttons(page);
        const count = Number(await page.getAttribute("#slider", "max"));
        for (let step = 1; step <= count; step++) {
          await page.mouse.click(x + 20, y + 5);
          assert.equal(await page.textContent("#position"), `${step} / ${count}`);
          assert.deepEqual(await buttons(page), before);
        }
      }
    }
  });

  test(`with 40 letters, a wrong entry and its reason are both on the screen: ${lang}`, async (context) => {
    const page = await open(context, [...example, "--lang", lang], phone);
    await page.evaluate("change({ mode: 'practice', convention: 'textbook_nextval', quiz: 'aab'.repeat(13) + 'c' })");
    for (const index of [39, 20, 0]) {
      const box = page.locator("#quiz input").nth(index);
      await box.fill("99");
      await page.click("#check");
      assert.ok((await page.textContent("#verdict")).includes(String(index + 1)));
      for (const part of [box, page.locator("#verdict")]) {
        const { x, y, width, height } = await part.boundingBox();
        assert.ok(x >= 0 && y >= 0 && x + width <= 320 && y + height <= 569, `${index}: ${x}, ${y}`);
      }
    }
  });
}

test("a hint about the input moves no button", async (context) => {
  const page = await open(context, example, phone);
  const before = await buttons(page);
  await page.fill("#pattern-box", '"aab"');
  assert.ok(await page.getByText("quotation marks").isVisible());
  assert.deepEqual(await buttons(page), before);
});
