// Calls a JavaScript solution as LeetCode does. The judge adds the call of main.
// judge/src/adapter/calls.hpp describes what is read and written.
"use strict";
const fs = require("fs");
const { performance } = require("perf_hooks");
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

/** A function that needs no object. A static method still gets its class as `this`.
 * @type {(name: string) => any} */
const alone = (name) => (name.includes(".") ? named(name).bind(named(name.split(".")[0])) : named(name));

let solutionMs = 0;

/** @template T @param {() => T} work */
function timed(work) {
  const start = performance.now();
  const result = work();
  solutionMs += performance.now() - start;
  return result;
}

/** Without the ranges of the text in `leftOut`.
 * @type {(file: string, leftOut: number[][]) => void} */
function load(file, leftOut) {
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
  const letters = fs.readFileSync(filename, "utf8").split("");
  for (const [start, stop] of leftOut) {
    for (let i = start; i < stop; ++i) if (letters[i] !== "\n") letters[i] = i === start ? ";" : " ";
  }
  const source = letters.join("").replace(/^export (default |(?=\w))/gm, (word) => " ".repeat(word.length));
  vm.runInThisContext(source, { filename });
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

/** @type {(calls: any[][], printsResult: boolean) => string[]} */
function run(calls, printsResult) {
  /** @type {any} */
  let instance;
  return calls.map(([name, shown, ...values], i) => {
    const given = values.map(decoded);
    let result = null;
    if (i === 0) {
      instance = name ? timed(() => new (named(name))(...given)) : { [calls[1][0]]: alone(calls[1][0]) };
    } else {
      if (typeof instance[name] !== "function") refuse(`it calls ${name}, and the class has no such method`);
      let printed = "";
      if (printsResult) process.stdout.write = (/** @type {any} */ text) => Boolean((printed += text));
      result = timed(() => instance[name](...given));
      if (printsResult) result = printed;
    }
    return encoded([result, ...given.filter((_, k) => shown[k] === "+")]);
  });
}

/** @type {(file: string, leftOut: number[][], printsResult: boolean) => void} */
function main(file, leftOut, printsResult) {
  // As on LeetCode, what the solution prints itself is shown and not judged.
  process.stdout.write = process.stderr.write.bind(process.stderr);
  const lines = fs.readFileSync(0, "utf8").split("\n").filter(Boolean);
  try {
    timed(() => load(file, leftOut));
    for (const line of lines) {
      fs.writeFileSync(1, `{"calls":[${run(JSON.parse(line), printsResult)}],"seconds":${solutionMs / 1000}}\n`);
      solutionMs = 0;
    }
  } catch (error) {
    const missing = error instanceof ReferenceError && LIBRARY.exec(error.message);
    if (missing) refuse(`the solution needs ${missing[1]} from LeetCode's libraries, which are not supplied here`);
    const trace = error instanceof Error ? error.stack : error;
    console.error(String(trace).replace(/\n +at .*(leetcode_driver|node:|<anonymous>\)).*/g, ""));
    process.exit(1);
  }
}

module.exports = main;
