// Calls a JavaScript solution as LeetCode does. The judge adds the call of main.
// judge/src/adapter/calls.hpp describes what is read and written.
"use strict";
const fs = require("fs");
const process = require("process"); // the solution may take that global name
const vm = require("vm");

/** @type {Record<string, string[]>} */
const LINKS = { ListNode: ["next"], TreeNode: ["left", "right"] };
const LIBRARY = /^(_|\w*Queue|Deque|Stack|\w*Heap|Trie|\w*Tree|\w*LinkedList) is not defined/;

/** @type {(cause: string) => never} */
function refuse(cause) {
  fs.writeSync(2, `leetcode driver: ${cause}\n`);
  process.exit(97);
}

/** Whatever the solution means by that name, even if it is a `const` or a `class`.
 * @type {(name: string) => any} */
const named = (name) => vm.runInThisContext(name);

/** @type {Record<string, any>} */
const functions = Object.create(null);

let solutionSeconds = 0;

/** @template T @param {() => T} work */
function timed(work) {
  const start = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(start);
  solutionSeconds += (user + system) / 1e6;
  return result;
}

/** Runs it with no input and no output. An error ends it, and the functions before that stay.
 * @type {(script: vm.Script) => void} */
function loadTutorial(script) {
  const { exit, stdout } = process, write = stdout.write;
  let printed = "";
  const lcKeepPrinted = () => {
    printed = "";
    stdout.write = (/** @type {any} */ text) => Boolean((printed += `${text}`.replace(/[^-\d]+/g, " ")));
  };
  Object.assign(globalThis, { lcKeepPrinted, lcTakePrinted: () => printed });
  fs.closeSync(0);
  fs.openSync("/dev/null", "r");
  stdout.write = () => true;
  process.exit = () => {
    throw new Error("the demonstration has ended");
  };
  try {
    script.runInThisContext();
  } catch {
    // Only the demonstration has failed.
  }
  [process.exit, stdout.write] = [exit, write];
}

/** @type {(file: string, isSubmitted: boolean) => void} */
function load(file, isSubmitted) {
  /** @this {any} */
  function ListNode(val = 0, next = null) {
    this.val = val;
    this.next = next;
  }
  /** @this {any} */
  function TreeNode(val = 0, left = null, right = null) {
    this.val = val;
    this.left = left;
    this.right = right;
  }
  Object.assign(globalThis, { ListNode, TreeNode, require, module: { exports: {} }, exports: {} });
  const filename = `${__dirname}/${file}`;
  const source = fs.readFileSync(filename, "utf8").replace(/^export (default |(?=\w))/gm, (word) => " ".repeat(word.length));
  const script = new vm.Script(source, { filename });
  if (isSubmitted) script.runInThisContext();
  else loadTutorial(script);
}

/** With each tagged list made into nodes.
 * @type {(value: any) => any} */
function decoded(value) {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.some((item) => typeof item === "object") ? value.map(decoded) : value;
  const [[tag, values]] = Object.entries(value);
  const Node = named(tag.slice(1));
  const nodes = values.map((/** @type {any} */ item) => (item === null ? null : new Node(item)));
  let next = 1;
  for (const node of nodes.filter(Boolean)) {
    for (const link of LINKS[tag.slice(1)]) node[link] = nodes[next++] ?? null;
  }
  return nodes[0] ?? null;
}

/** @type {(root: any, kind: string) => string} */
function encodedNodes(root, kind) {
  const numbers = new Map([[root, 1]]);
  const rows = [];
  for (const node of numbers.keys()) {
    rows.push(node.val);
    for (const child of LINKS[kind].map((link) => node[link])) {
      if (child && !numbers.has(child)) numbers.set(child, numbers.size + 1);
      rows.push(child ? numbers.get(child) : 0);
    }
  }
  return `{"@${kind}":${encoded(rows)}}`;
}

/** @type {(value: any) => string} */
function encoded(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (Object(value) !== value) return String(value);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const items = Array.from(/** @type {any[]} */ (value));
    return items.every(Number.isInteger) ? JSON.stringify(items) : `[${items.map(encoded)}]`;
  }
  const kind = Object.keys(LINKS).reverse().find((each) => "val" in value && LINKS[each][0] in value);
  return kind ? encodedNodes(value, kind) : `{"@${value.constructor?.name ?? "Object"}":null}`;
}

/** @type {(calls: any[][]) => string[]} */
function run(calls) {
  /** @type {any} */
  let instance;
  return calls.map(([name, shown, ...values], i) => {
    const given = values.map(decoded);
    let result = null;
    if (i === 0) {
      instance = name ? timed(() => new (named(name))(...given)) : { [calls[1][0]]: (functions[calls[1][0]] ??= named(calls[1][0])) };
    } else {
      if (typeof instance[name] !== "function") refuse(`it calls ${name}, and the class has no such method`);
      result = timed(() => instance[name](...given));
    }
    return encoded([result, ...given.filter((_, k) => shown[k] === "+")]);
  });
}

/** @type {(file: string, isSubmitted: boolean) => void} */
function main(file, isSubmitted) {
  // As on LeetCode, what the solution prints itself is shown and not judged.
  process.stdout.write = process.stderr.write.bind(process.stderr);
  const lines = fs.readFileSync(0, "utf8").split("\n").filter(Boolean);
  try {
    timed(() => load(file, isSubmitted));
    for (const line of lines) {
      fs.writeFileSync(1, `{"calls":[${run(JSON.parse(line))}],"seconds":${solutionSeconds}}\n`);
      solutionSeconds = 0;
    }
    // A demonstration may have left work for later.
    if (!isSubmitted) process.exit(0);
  } catch (error) {
    const missing = error instanceof ReferenceError && LIBRARY.exec(error.message);
    if (missing) refuse(`the solution needs ${missing[1]} from LeetCode's libraries, which are not supplied here`);
    const trace = error instanceof Error ? error.stack : error;
    console.error(String(trace).replace(/\n +at .*(leetcode_driver|lcCall|node:|<anonymous>\)).*/g, ""));
    process.exit(1);
  }
}

module.exports = main;
