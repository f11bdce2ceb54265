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

let solutionMs = 0;

/** @template T @param {() => T} work */
function timed(work) {
  const start = performance.now();
  const result = work();
  solutionMs += performance.now() - start;
  return result;
}

/** The top-level statements, each as whole lines. The engine's own parser says where one ends.
 * @type {(source: string) => string[]} */
function statementsOf(source) {
  const statements = [""];
  for (const line of source.split(/(?<=\n)/)) {
    try {
      new vm.Script(statements[statements.length - 1]);
      if (!/^\s*([.?:{]|&&|\|\||(else|catch|finally)\b)/.test(line)) statements.push("");
    } catch {
      // The statement goes on.
    }
    statements[statements.length - 1] += line;
  }
  return statements;
}

/** Without the top-level statements that print, or use a function or what such a one set.
 * @type {(source: string) => string} */
function withoutDemonstration(source) {
  const statements = statementsOf(source);
  const codes = statements.map((text) => text.replace(/\/\*[^]*?\*\/|\/\/.*|"[^"\n]*"|'[^'\n]*'/g, " ").trim());
  const definition = /^(?:function[\s*]+(\w+)|class\s+(\w+)|(?:var\s|let\s|const\s)?\s*([\w.]+)\s*=\s*(?:function\b|(?:\([^()]*\)|\w+)\s*=>))/;
  const defined = codes.map((code) => definition.exec(code)?.slice(1).join(""));
  const unwanted = new Set(["console", "process", ...defined]);
  return statements.map((text, i) => {
    if (defined[i] || !codes[i].match(/\w+/g)?.some((word) => unwanted.has(word))) return text;
    for (const [, name] of codes[i].matchAll(/(\w+)\s*=(?![=>])/g)) unwanted.add(name);
    return text.replace(/[^\n]/g, "");
  }).join("");
}

/** @type {(file: string, caller: string) => void} */
function load(file, caller) {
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
  vm.runInThisContext(caller ? withoutDemonstration(source) : source, { filename });
  if (caller) vm.runInThisContext(caller, { filename: "leetcode_driver" });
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

/** @type {(calls: any[][], inClass: boolean) => string[]} */
function run(calls, inClass) {
  /** @type {any} */
  let instance;
  return calls.map(([name, shown, ...values], i) => {
    const given = values.map(decoded);
    let result = null;
    if (i === 0) {
      instance = inClass ? timed(() => new (named(name))(...given)) : { [calls[1][0]]: named(calls[1][0]) };
    } else {
      if (typeof instance[name] !== "function") refuse(`it calls ${name}, and the class has no such method`);
      result = timed(() => instance[name](...given));
    }
    return encoded([result, ...given.filter((_, k) => shown[k] === "+")]);
  });
}

/** @type {(file: string, inClass: boolean, caller: string) => void} */
function main(file, inClass, caller) {
  // As on LeetCode, what the solution prints itself is shown and not judged.
  process.stdout.write = process.stderr.write.bind(process.stderr);
  const lines = fs.readFileSync(0, "utf8").split("\n").filter(Boolean);
  try {
    timed(() => load(file, caller));
    for (const line of lines) {
      fs.writeFileSync(1, `{"calls":[${run(JSON.parse(line), inClass)}],"seconds":${solutionMs / 1000}}\n`);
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
