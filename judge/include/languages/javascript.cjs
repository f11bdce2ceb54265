// Tells the judge about a JavaScript source, and is loaded before one runs.
//   reads MAIN BESIDE   the files that it imports by a relative path, as a Make rule
//   check SOURCE...     fails if one has a syntax error
"use strict";

/** @type {(main: string, beside: string) => void} */
function reads(main, beside) {
  const fs = require("fs");
  const path = require("path");
  const found = [main];
  for (const file of found) {
    const bytes = fs.readFileSync(file);
    const text = bytes.toString(bytes[0] === 0xff ? "utf16le" : "utf8");
    // Node has no public parser. A path in a comment brings a file that is never run.
    for (const [, name] of text.matchAll(/\b(?:require|import|from)\s*\(?\s*["'`](\.\.?\/[^"'`\n]*)/g)) {
      // The path keeps its start and each "..", so that the judge sees how it leads from the source.
      const stem = `${path.dirname(file)}/${name}`;
      const stems = path.isAbsolute(stem) ? [stem] : [stem, `${beside}/${stem}`];
      const other = stems
        .flatMap((each) => ["", ".js", ".json", "/index.js"].map((end) => each + end))
        .find((each) => fs.existsSync(each) && fs.statSync(each).isFile());
      if (other && !found.some((known) => path.resolve(known) === path.resolve(other))) found.push(other);
    }
  }
  console.log("reads:", ...found.map((file) => file.replace(/[ #]/g, "\\$&").replace(/\$/g, "$$$$")));
}

/** @type {(main: string) => void} */
function check(main) {
  // `node --check FILE` passes any .js file that looks like a module, so each kind is tried by name.
  const kinds = main.endsWith(".mjs") ? ["module"] : main.endsWith(".cjs") ? ["commonjs"] : ["commonjs", "module"];
  const input = require("fs").readFileSync(main);
  let message = "";
  for (const kind of kinds) {
    const run = require("child_process").spawnSync(process.execPath, [`--input-type=${kind}`, "--check"], { input });
    if (run.status === 0) return;
    if (!message || /SyntaxError: .*(import|export|await)/.test(message)) message = String(run.stderr);
  }
  console.error(message.replace("[stdin]", () => main).replace(/\n +at [^]*/, ""));
  process.exitCode = 1;
}

if (require.main === module) {
  if (process.argv[2] === "reads") reads(process.argv[3], process.argv[4]);
  else process.argv.slice(3).forEach(check);
} else {
  // Online the output is a file. A pipe that does not block would lose its end at process.exit().
  /** @type {any} */ (process.stdout)._handle?.setBlocking?.(true);
}
